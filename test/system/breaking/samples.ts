// Edits of the contract whose verdict is known, to show that the comparison tells them apart.

export interface Sample {
  what: string;
  /** A path of keys, and the new value there. Without a value, the key is removed. */
  at: string[];
  value?: unknown;
  /** oasdiff's name for the break. Without one, the edit is compatible. */
  breaks?: string;
}

const field = (schema: string, name: string): string[] => [
  'components',
  'schemas',
  schema,
  'properties',
  name,
];

export const SAMPLES: Sample[] = [
  {
    what: 'a removed operation',
    at: ['paths', '/api/me', 'patch'],
    breaks: 'api-removed-without-deprecation',
  },
  {
    what: 'a new required field',
    at: ['components', 'schemas', 'UpdateAccountRequest', 'required'],
    value: ['usuarioNit'],
    breaks: 'request-property-became-required',
  },
  {
    what: 'a lower limit',
    at: ['components', 'schemas', 'Login', 'maxLength'],
    value: 20,
    breaks: 'request-property-max-length-decreased',
  },
  {
    what: 'a request field that no longer takes null',
    at: ['components', 'schemas', 'FreeText', 'type'],
    value: 'string',
    breaks: 'request-property-became-not-nullable',
  },
  {
    what: 'an answer field that may now be null',
    at: [...field('User', 'usuario_nombre'), 'type'],
    value: ['string', 'null'],
    breaks: 'response-property-became-nullable',
  },
  {
    what: 'another type beside null',
    at: [...field('User', 'usuario_celular'), 'type'],
    value: ['integer', 'null'],
    breaks: 'response-property-type-changed',
  },
  {
    what: 'a field removed from an answer that extends another',
    at: ['components', 'schemas', 'Account', 'allOf', '1', 'properties', 'licencia'],
    breaks: 'response-required-property-removed',
  },
  {
    what: "an event's field that may now be null",
    at: [...field('EventErased', 'usuario_id'), 'type'],
    value: ['integer', 'null'],
    breaks: 'response-property-became-nullable',
  },
  {
    what: 'a removed optional field',
    at: field('RegisterRequest', 'usuarioNit'),
    breaks: 'request-property-removed',
  },
  {
    what: 'a new optional field',
    at: field('RegisterRequest', 'apodo'),
    value: { type: ['string', 'null'] },
  },
];
