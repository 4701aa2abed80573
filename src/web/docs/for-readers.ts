interface Schema {
  description?: string;
  'x-codes'?: Record<string, string>;
}

interface Operation {
  description?: string;
  security?: object[];
  'x-admin'?: boolean;
  'x-supervisor'?: boolean;
  'x-api-key'?: boolean;
}

export interface Contract {
  info: { description: string };
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** The address in the guide's examples. */
const DEFAULT_SERVER = 'http://127.0.0.1:3000';

function whoMayCall(operation: Operation): string {
  const keys = operation['x-api-key'] ? ', and API keys' : '';
  if (operation['x-supervisor']) return `administrators, supervisors within their departments${keys}`;
  if (operation['x-admin']) return `administrators${keys}`;
  const open =
    operation.security?.length === 0 || operation.security?.some((scheme) => !Object.keys(scheme)[0]);
  return open ? 'anyone, with no token' : `anyone who is signed in${keys}`;
}

function codeTable(heading: string, schema?: Schema): string {
  const rows = Object.entries(schema?.['x-codes'] ?? {}).map(([code, text]) => `| \`${code}\` | ${text} |`);
  return [`| \`code\` | ${heading} |`, '| --- | --- |', ...rows].join('\n');
}

/** Drops the patterns of forbidden text, which the guide explains once and the renderer would repeat under every field. */
export const withoutTextPatterns = (key: string, value: unknown): unknown =>
  key === 'not' && /BadText$/.test((value as { $ref?: string }).$ref ?? '') ? undefined : value;

/** Puts into words what the contract holds in keywords that the renderer does not show. */
export function forReaders(original: Contract, server: string): Contract {
  const contract = structuredClone(original);
  for (const path of Object.values(contract.paths))
    for (const operation of Object.values(path).filter((entry) => 'operationId' in entry))
      operation.description = `**Who may call it:** ${whoMayCall(operation)}.\n\n${operation.description ?? ''}`;
  const { ErrorCode, ProblemCode } = contract.components.schemas;
  contract.info.description = [
    contract.info.description.replaceAll(DEFAULT_SERVER, server),
    '## Error codes',
    codeTable('`error`', ErrorCode),
    'In `details`:',
    codeTable('The value is', ProblemCode),
  ].join('\n\n');
  return contract;
}
