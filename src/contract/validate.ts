import type { ErrorObject } from 'ajv';
import { createValidators } from '../../generated/validators.js';
import { inputSchemas } from './document.js';
import { ApiError, invalidInput, type Problem, problemOf } from './errors.js';
import { type Fault, faultOf } from './faults.js';
import { type FieldContext, faultAfterSchema, faultBeforeSchema } from './field-rules.js';
import * as runtime from './formats.js';
import { fieldsOf, isObject, tidy } from './tidy.js';

const validators = createValidators(runtime);

function fieldOf({ instancePath, params }: ErrorObject): string {
  const path =
    'missingProperty' in params ? `${instancePath}/${String(params.missingProperty)}` : instancePath;
  return path.slice(1).replaceAll('/', '.') || 'body';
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
  const report = (field: string, found: Fault | undefined): void => {
    // When a list as a whole has a problem, its entries are not reported too.
    if (!found || problems.has(field) || problems.has(field.replace(/\.\d+$/, ''))) return;
    problems.set(
      field,
      problemOf(field, found, fields.get(field)?.format === 'password' ? 'Password' : field),
    );
  };

  for (const [field, rules] of fields) report(field, faultBeforeSchema(rules, record[field], context));
  for (const error of validator(value) ? [] : (validator.errors ?? []))
    if (error.keyword !== 'if') report(fieldOf(error), faultOf(error));
  for (const [field, rules] of fields) report(field, faultAfterSchema(rules, record[field], context));

  for (const [field, rules] of context.passwordCheck ? fields : []) {
    const password = rules['x-new-password'] && record[field];
    if (typeof password === 'string')
      report(field, context.passwordCheck?.(password, [record.usuarioLogin, record.usuarioCorreo]));
  }

  const order = [...fields.keys()];
  return {
    value,
    problems: [...problems.values()].sort((a, b) => order.indexOf(a.field) - order.indexOf(b.field)),
  };
}

/** Two license problems have answers of their own, given only when every other field is fine. */
export function refusal(problems: Problem[]): ApiError {
  const badType = ({ field }: Problem): boolean => field === 'licenciaTipo';
  const noNumber = ({ field, code }: Problem): boolean => field === 'licenciaNumero' && code === 'required';
  const others = problems.filter((problem) => !badType(problem) && !noNumber(problem));
  if (others.length > 0) return invalidInput(others, problems);
  const message = problems.some(badType)
    ? 'Tipo de licencia invalido'
    : 'El numero de licencia es obligatorio';
  return new ApiError(400, message, { problems });
}
