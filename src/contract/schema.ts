// Reads an OpenAPI document. The generator and the server share it, so they cannot disagree.

export interface Schema {
  type?: string | string[];
  format?: string;
  const?: unknown;
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  allOf?: Schema[];
  if?: Schema;
  then?: Schema;
  maxLength?: number;
  maxItems?: number;
  'x-catalog'?: 'departamentos' | 'tipos_licencia' | 'tipos_documento' | 'roles';
  'x-not-future'?: boolean;
  'x-new-password'?: boolean;
  'x-visible'?: boolean;
  'x-photo'?: boolean;
  'x-files'?: boolean;
  'x-codes'?: Record<string, string>;
  minLength?: number;
}

interface OperationObject {
  operationId: string;
  security?: object[];
  'x-admin'?: boolean;
  'x-api-key'?: boolean;
  'x-body-bytes'?: number;
  'x-supervisor'?: boolean;
  parameters?: { name: string; required?: boolean; in: 'path' | 'query' | 'header'; schema: Schema }[];
  requestBody?: { required?: boolean; content: { 'application/json': { schema: { $ref: string } } } };
  responses: Record<
    string,
    {
      headers?: Record<string, unknown>;
      content?: { 'application/json'?: { examples?: Record<string, { value: unknown }> } };
    }
  >;
}

export interface Contract {
  'x-body-limits': { bytes: number; depth: number };
  'x-pack-limits': { people: number; files: number; bytes: number };
  security: object[];
  paths: Record<string, Record<string, OperationObject>>;
  webhooks: Record<string, unknown>;
  components: { schemas: Record<string, Schema> };
}

export interface Operation {
  id: string;
  method: string;
  path: string;
  /** A manager is an administrator or a supervisor. */
  access: 'public' | 'user' | 'manager' | 'admin';
  takesApiKey: boolean;
  parameters: NonNullable<OperationObject['parameters']>;
  /** This and `bodySchema` are keys of the map that `inputSchemasOf` returns. */
  paramsSchema: string;
  bodySchema: string | undefined;
  needsBody: boolean;
  maxBodyBytes: number;
  /** Its 200 has an `ETag`, made from the body's `version`. */
  sendsEtag: boolean;
  /** The text of its 500, taken from that answer's example named `internal`. */
  internalError: string | undefined;
}

function inlineRefs<T>(contract: Contract, node: T): T {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item: unknown) => inlineRefs(contract, item)) as T;
  if ('$ref' in node && typeof node.$ref === 'string') {
    const steps = node.$ref.split('/').slice(1);
    const target = steps.reduce<unknown>((at, step) => (at as Record<string, unknown>)[step], contract);
    return inlineRefs(contract, target as T);
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, inlineRefs(contract, value)]),
  ) as T;
}

function describe(contract: Contract, path: string, method: string, operation: OperationObject): Operation {
  const security = operation.security ?? contract.security;
  const open = security.length === 0 || security.some((option) => Object.keys(option).length === 0);
  const failure = inlineRefs(contract, operation.responses['500'])?.content?.['application/json']?.examples;
  return {
    id: operation.operationId,
    method: method.toUpperCase(),
    path,
    access: operation['x-supervisor'] ? 'manager' : operation['x-admin'] ? 'admin' : open ? 'public' : 'user',
    takesApiKey: operation['x-api-key'] === true,
    parameters: inlineRefs(contract, operation.parameters ?? []),
    paramsSchema: `${operation.operationId}Params`,
    bodySchema: operation.requestBody?.content['application/json'].schema.$ref.split('/').pop(),
    needsBody: operation.requestBody?.required === true,
    maxBodyBytes: operation['x-body-bytes'] ?? contract['x-body-limits'].bytes,
    sendsEtag: operation.responses['200']?.headers?.ETag !== undefined,
    internalError: (failure?.internal?.value as { error: string } | undefined)?.error,
  };
}

export function operationsOf(contract: Contract): Operation[] {
  return Object.entries(contract.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => describe(contract, path, method, operation)),
  );
}

/** Every schema that input is checked against, by name, with its references inlined. */
export function inputSchemasOf(contract: Contract): Map<string, Schema> {
  const component = (name: string): Schema =>
    inlineRefs<object>(contract, { $ref: `#/components/schemas/${name}` });
  const schemas = new Map([['Catalogs', component('Catalogs')]]);
  for (const { bodySchema, paramsSchema, parameters } of operationsOf(contract)) {
    if (bodySchema) schemas.set(bodySchema, component(bodySchema));
    if (parameters.length === 0) continue;
    schemas.set(paramsSchema, {
      type: 'object',
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    });
  }
  return schemas;
}
