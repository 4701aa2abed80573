import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';

// Read from the YAML by code of its own, so that a fault in the generator cannot hide one in the server.
function resolved(node, root = node) {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => resolved(item, root));
  if (node.$ref)
    return resolved(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((at, step) => at[step], root),
      root,
    );
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, resolved(value, root)]));
}

export const document = resolved(parse(readFileSync('openapi/register.yaml', 'utf8')));

export const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
  })),
);
const PATHS = operations.map(({ path }) => new RegExp(`^${path.replace(/{\w+}/g, '[^/]+')}/?$`));

/** The YAML leaves answers open to new keys, for the sake of old SDKs. Here an undeclared key is a leak. */
function closed(schema, isPart = false) {
  const { properties, items, allOf, oneOf } = schema;
  return {
    ...schema,
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([k, v]) => [k, closed(v)])),
    }),
    ...(items && { items: closed(items) }),
    ...(oneOf && { oneOf: oneOf.map((choice) => closed(choice)) }),
    ...(allOf && { allOf: allOf.map((part) => closed(part, true)) }),
    ...((properties || allOf) && !isPart && { unevaluatedProperties: false }),
  };
}

const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true, code: { optimize: false } })).addFormat(
  'calendar-day',
  /^\d{4}-\d\d-\d\d/,
);
const validators = new Map();

/** What is wrong with `value`, or undefined. */
export function offSchema(schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(closed(schema)));
  const validate = validators.get(schema);
  return validate(value) ? undefined : ajv.errorsText(validate.errors);
}

function faultOf(method, path, { status, headers, body }) {
  if (!headers.get('X-Request-Id')) return 'it has no X-Request-Id';
  const operation = operations.find((candidate, at) => candidate.method === method && PATHS[at].test(path));
  if (!operation)
    return status < 400 ? undefined : offSchema(document.components.schemas.ErrorResponse, body);

  const response = operation.responses[status];
  if (!response) return 'the status is not documented';
  for (const [name, { schema }] of Object.entries(response.headers ?? {})) {
    const value = schema.type === 'integer' ? Number(headers.get(name)) : headers.get(name);
    if (offSchema(schema, value)) return `${name} is missing or wrong`;
  }
  if (!response.content) return body === '' ? undefined : 'it has a body';
  const content = response.content[headers.get('Content-Type')?.split(';')[0]];
  if (!content) return 'the media type is not documented';
  const texts = Object.values(content.examples ?? {}).map(({ value }) => value.error);
  // A 415 has several causes, and one example.
  if (body.error && status !== 415 && !texts.includes(body.error)) return 'no example has this error text';
  return offSchema(content.schema, body);
}

export function checkAnswer(method, path, answer) {
  const fault = faultOf(method, path.split('?')[0], answer);
  if (fault)
    throw new Error(
      `${method} ${path} ${answer.status} breaks the contract: ${fault}\n${JSON.stringify(answer.body)}`,
    );
}
