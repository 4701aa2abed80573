import type { ErrorObject } from 'ajv';

/** A broken rule. No text here quotes the value, which may be a secret. */
export interface Fault {
  /** One of the contract's `ProblemCode`s. */
  code: string;
  /** The English message, which is put after the field's name. */
  en: string;
  /** The Spanish message, a whole sentence for a form to show beside the field. */
  es: string;
}

export const fault = (code: string, en: string, es: string): Fault => ({ code, en, es });

export const BLANK = fault('required', 'must not be blank', 'Este dato es obligatorio');

export const tooShort = (limit: number): Fault =>
  fault('too_short', `must be at least ${limit} characters`, `Debe tener al menos ${limit} caracteres`);

const TYPE_NAMES: Record<string, [string, string]> = {
  string: ['a string', 'un texto'],
  integer: ['an integer', 'un número entero'],
  boolean: ['true or false', 'verdadero o falso'],
  object: ['a JSON object', 'un objeto JSON'],
  array: ['a list', 'una lista'],
};

const FORMATS: Record<string, Fault> = {
  email: fault('invalid_email', 'Invalid email format', 'No es una dirección de correo válida'),
  int32: fault('out_of_range', 'is out of range', 'Está fuera del rango permitido'),
  'calendar-day': fault(
    'invalid_date',
    'must be a real day in ISO 8601 format, such as 2030-01-31',
    'No es una fecha válida',
  ),
};

const MISSHAPEN = fault('invalid_format', 'has an invalid format', 'No tiene el formato esperado');

export function faultOf(error: ErrorObject): Fault {
  const { limit, type, format, allowedValues } = error.params as {
    limit: number;
    type: string | string[];
    format: string;
    allowedValues: string[];
  };
  const tooLong = (en: string, es: string): Fault =>
    fault('too_long', `must be at most ${limit} ${en}`, `Debe tener como máximo ${limit} ${es}`);
  switch (error.keyword) {
    case 'required':
      return { ...BLANK, en: 'is required' };
    case 'type': {
      const [en = String(type), es = en] = TYPE_NAMES[[type].flat()[0] ?? ''] ?? [];
      return fault('invalid_type', `must be ${en}`, `Debe ser ${es}`);
    }
    case 'minLength':
      return limit === 1 ? BLANK : tooShort(limit);
    case 'maxLength':
      return tooLong('characters', 'caracteres');
    case 'minimum':
      return fault('out_of_range', `must be at least ${limit}`, `Debe ser ${limit} o más`);
    case 'maximum':
      return fault('out_of_range', `must be at most ${limit}`, `Debe ser ${limit} o menos`);
    case 'minItems':
      return fault('too_short', `must have at least ${limit} entry`, `Debe tener al menos ${limit} elemento`);
    case 'maxItems':
      return tooLong('entries', 'elementos');
    case 'enum': {
      const values = allowedValues.join(', ');
      return fault('not_allowed', `must be one of: ${values}`, `Debe ser uno de estos: ${values}`);
    }
    case 'x-max-bytes':
      return tooLong('bytes of JSON', 'bytes de JSON');
    case 'x-max-depth':
      return tooLong('levels deep', 'niveles');
    case 'format':
      return FORMATS[format] ?? MISSHAPEN;
    default:
      return MISSHAPEN;
  }
}

export const notInCatalog = (name: string): Fault =>
  fault('not_in_catalog', `is not in the catalog ${name}`, 'No es una de las opciones');
