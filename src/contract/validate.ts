import { createValidators } from '../../generated/validators.js';
import { inputSchemas } from './document.js';
import { ApiError, invalidInput } from './errors.js';
import { type FieldContext, inTheFuture, outsideCatalog, shortPassword, unstorable } from './field-rules.js';
import * as runtime from './formats.js';
import { fieldOf, labelOf, messageOf } from './messages.js';
import { fieldsOf, isObject, tidy } from './tidy.js';

const validators = createValidators(runtime);

export interface Problem {
  field: string;
  message: string;
  /** `catalog` is the one kind that newer catalogs could cure. */
  kind: 'missing' | 'catalog' | 'other';
}

/** Tidies `input`, and finds the first problem of each field. */
export function inspect(
  schemaName: string,
  input: unknown,
  context: FieldContext,
): { value: unknown; problems: Problem[] } {
  const schema = inputSchemas.get(schemaName);
  const validator = validators[schemaName];
  if (!schema || !validator) throw new Error(`No validator for ${schemaName}: run "npm run generate"`);

  const value = tidy(schema, input);
  const record = isObject(value) ? value : {};
  const fields = new Map(fieldsOf(schema, record));
  const problems = new Map<string, Problem>();
  const report = (field: string, kind: Problem['kind'], message: string): void => {
    if (!problems.has(field)) problems.set(field, { field, kind, message });
  };
  const apply = (kind: Problem['kind'], rule: typeof outsideCatalog): void => {
    for (const [field, fieldSchema] of fields) {
      const complaint = rule(fieldSchema, record[field], context);
      if (complaint) report(field, kind, `${labelOf(field, fieldSchema)} ${complaint}`);
    }
  };

  // First, so that an operator's higher minimum is the one that the message names.
  apply('other', shortPassword);
  for (const error of validator(value) ? [] : (validator.errors ?? [])) {
    if (error.keyword === 'if') continue;
    const field = fieldOf(error);
    const missing = error.keyword === 'required' || record[field] === '';
    report(field, missing ? 'missing' : 'other', messageOf(error, labelOf(field, fields.get(field))));
  }
  apply('other', (_, item) => unstorable(item));
  apply('other', inTheFuture);
  apply('catalog', outsideCatalog);

  const order = [...fields.keys()];
  return {
    value,
    problems: [...problems.values()].sort((a, b) => order.indexOf(a.field) - order.indexOf(b.field)),
  };
}

/** Two license problems have answers of their own, given only when every other field is fine. */
export function refusal(problems: Problem[]): ApiError {
  const badType = ({ field }: Problem): boolean => field === 'licenciaTipo';
  const noNumber = ({ field, kind }: Problem): boolean => field === 'licenciaNumero' && kind === 'missing';
  const others = problems.filter((problem) => !badType(problem) && !noNumber(problem));
  if (others.length > 0) return invalidInput(others.map(({ field, message }) => ({ field, message })));
  return new ApiError(
    400,
    problems.some(badType) ? 'Tipo de licencia invalido' : 'El numero de licencia es obligatorio',
  );
}
