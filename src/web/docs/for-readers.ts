interface Schema {
  description?: string;
  'x-codes'?: Record<string, string>;
}

export interface Contract {
  info: { description: string };
  components: { schemas: Record<string, Schema> };
}

function codeTable(heading: string, schema?: Schema): string {
  const rows = Object.entries(schema?.['x-codes'] ?? {}).map(([code, text]) => `| \`${code}\` | ${text} |`);
  return [`| \`code\` | ${heading} |`, '| --- | --- |', ...rows].join('\n');
}

/** The guide says these in words once. The renderer would repeat their patterns under every text field. */
export const withoutTextPatterns = (key: string, value: unknown): unknown =>
  key === 'not' && /BadText$/.test((value as { $ref?: string }).$ref ?? '') ? undefined : value;

/** Puts into the guide what the contract holds in keywords that the renderer does not show. */
export function forReaders(contract: Contract): Contract {
  const { ErrorCode, ProblemCode } = contract.components.schemas;
  const codes = [
    '## Error codes',
    codeTable('`error`', ErrorCode),
    'In `details`:',
    codeTable('The value is', ProblemCode),
  ];
  return {
    ...contract,
    info: { ...contract.info, description: [contract.info.description, ...codes].join('\n\n') },
  };
}
