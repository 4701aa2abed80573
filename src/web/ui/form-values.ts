import { Failure, type Schemas } from '../lib/api.js';

type KeysOf<T> = T extends unknown ? keyof T : never;

/** An input has the name of its field in the contract, which is how a problem finds it. */
export type FieldName = KeysOf<Schemas[Extract<keyof Schemas, `${string}Request`>]>;

export interface Values {
  text(name: FieldName): string;
  /** NaN when blank, which JSON sends as null: "absent". */
  number(name: FieldName): number;
  numbers(name: FieldName): number[];
  checked(name: FieldName): boolean;
  file(name: FieldName): File | null;
}

export const fieldFailure = (field: string, message: string): Failure =>
  new Failure('Datos inválidos', 'invalid_input', [{ field, message }]);

/** The server judges the values. Refused here is only what would reach it as blank, and so erase a value. */
export function readValues(form: HTMLFormElement): Values {
  for (const { name, validity } of form.querySelectorAll('input')) {
    if (validity.badInput) throw fieldFailure(name, 'La fecha está incompleta o no existe');
    if (validity.patternMismatch) throw fieldFailure(name, 'Escriba solo números');
  }
  const data = new FormData(form);
  const text = (name: FieldName): string => (data.get(name) as string | null) ?? '';
  return {
    text,
    number: (name) => parseInt(text(name), 10),
    numbers: (name) => data.getAll(name).map(Number),
    checked: (name) => data.has(name),
    file: (name) => data.get(name) as File | null,
  };
}
