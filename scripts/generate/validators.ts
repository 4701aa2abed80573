import { _, Ajv2020, type KeywordCxt } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { formats } from '../../src/contract/formats.js';
import { type Contract, inputSchemasOf } from '../../src/contract/schema.js';

/** One Ajv standalone validator for each body, each set of parameters, and the catalog file. */
export function validatorsModule(contract: Contract): string {
  const ajv = new Ajv2020({
    allErrors: true,
    allowUnionTypes: true,
    useDefaults: true,
    messages: false,
    formats,
    // These need the clock, the catalogs or the settings, so src/contract/field-rules.ts applies them.
    keywords: ['x-catalog', 'x-not-future', 'x-new-password', 'x-visible', 'x-photo', 'x-files'],
    code: { source: true, lines: true, formats: _`runtime.formats` },
  });
  // The contract's `not` is for bad text and days before 1900 alone, which field-rules.ts refuses in words that name the cause.
  ajv.removeKeyword('not').addKeyword('not');
  // For generators of SDKs alone.
  ajv.addKeyword('x-omitempty');
  for (const [keyword, measure] of [
    ['x-max-bytes', _`runtime.largerThan`],
    ['x-max-depth', _`runtime.deeperThan`],
  ] as const) {
    ajv.addKeyword({
      keyword,
      schemaType: 'number',
      code: (cxt: KeywordCxt) => cxt.fail(_`${measure}(${cxt.data}, ${cxt.schemaCode})`),
      error: { message: '', params: ({ schemaCode }) => _`{limit: ${schemaCode}}` },
    });
  }

  const schemas = inputSchemasOf(contract);
  for (const [name, schema] of schemas) ajv.addSchema(schema, name);
  const code = standalone.default(ajv, Object.fromEntries([...schemas.keys()].map((name) => [name, name])));

  return `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);

export function createValidators(runtime) {
const exports = {};
${code}
return exports;
}
`;
}

export const validatorsTypes = `import type { Format, ValidateFunction } from 'ajv';

export function createValidators(runtime: {
    formats: Record<string, Format>;
    largerThan(value: unknown, bytes: number): boolean;
    deeperThan(value: unknown, depth: number): boolean;
}): Record<string, ValidateFunction>;
`;
