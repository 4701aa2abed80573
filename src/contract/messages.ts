import type { ErrorObject } from 'ajv';
import type { Schema } from './schema.js';

export function labelOf(field: string, schema: Schema | undefined): string {
  return schema?.format === 'password' ? 'Password' : field;
}

export function fieldOf({ instancePath, params }: ErrorObject): string {
  const path =
    'missingProperty' in params ? `${instancePath}/${String(params.missingProperty)}` : instancePath;
  return path.slice(1).replaceAll('/', '.') || 'body';
}

const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  integer: 'an integer',
  boolean: 'true or false',
  object: 'a JSON object',
  array: 'a list',
};

/** An Ajv error in plain English. It never quotes the value, which may be a secret. */
export function messageOf(error: ErrorObject, label: string): string {
  const { limit, type, format, allowedValues } = error.params as {
    limit: number;
    type: string | string[];
    format: string;
    allowedValues: string[];
  };
  switch (error.keyword) {
    case 'required':
      return `${label} is required`;
    case 'type':
      return `${label} must be ${TYPE_NAMES[[type].flat()[0] ?? ''] ?? String(type)}`;
    case 'minLength':
      return limit === 1 ? `${label} must not be blank` : `${label} must be at least ${limit} characters`;
    case 'maxLength':
      return `${label} must be at most ${limit} characters`;
    case 'minimum':
      return `${label} must be at least ${limit}`;
    case 'maximum':
      return `${label} must be at most ${limit}`;
    case 'minItems':
      return `${label} must have at least ${limit} entry`;
    case 'enum':
      return `${label} must be one of: ${allowedValues.join(', ')}`;
    case 'x-max-bytes':
      return `${label} must be at most ${limit} bytes of JSON`;
    case 'x-max-depth':
      return `${label} must be at most ${limit} levels deep`;
    case 'format':
      if (format === 'email') return 'Invalid email format';
      if (format === 'int32') return `${label} is out of range`;
      return `${label} must be a real day in ISO 8601 format, such as 2030-01-31`;
    default:
      return `${label} has an invalid format`;
  }
}
