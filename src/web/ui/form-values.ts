import { Failure, type Schemas } from '../lib/api.js';

type KeysOf<T> = T extends unknown ? keyof T : never;

/** An input is named after its field in the contract, so the server's problems find it. The last two are never sent. */
export type FieldName =
  KeysOf<Schemas[Extract<keyof Schemas, `${string}Request`>]> | 'fechaRevisada' | `dato:${string}`;

export interface Values {
  text(name: FieldName): string;
  /** A blank gives NaN, which JSON sends as null. */
  number(name: FieldName): number;
  numbers(name: FieldName): number[];
  checked(name: FieldName): boolean;
  file(name: FieldName): File | null;
  /** The files that a `FilesField` has gathered. */
  files(name: FieldName): File[];
  /** The part of a request that the person has changed, so that the rest stays as the server has it. */
  onlyChanged<Body extends object>(body: Body): Partial<Body>;
}

type Control = HTMLInputElement | HTMLSelectElement;

export const REQUIRED = 'Este dato es obligatorio';

/** The files chosen so far in each input. They are kept here because an input forgets them at each new choice. */
export const gatheredFiles = new WeakMap<Element, File[]>();

export const fieldFailure = (field: string, message: string): Failure =>
  new Failure('Datos inválidos', 'invalid_input', [{ field, message }]);

function isChanged(control: Control): boolean {
  if (gatheredFiles.get(control)?.length) return true;
  if (control instanceof HTMLSelectElement) return control.value !== control.dataset.stored;
  return control.type === 'checkbox'
    ? control.checked !== control.defaultChecked
    : control.value !== control.defaultValue;
}

/** The server judges most values. This catches only what it would take as blank, and what a field's `check` refuses. */
function problemOf(control: Control): string | undefined {
  if (control.validity.badInput) return 'La fecha está incompleta o no existe';
  if (control.type === 'date' && control.validity.valueMissing) return REQUIRED;
  if (control.validity.patternMismatch) return 'Escriba solo números';
  // An odd value that is already stored must not block a change to another field.
  return control.validity.customError && isChanged(control) ? control.validationMessage : undefined;
}

/** The server calls a blank address invalid and a blank password short. To the person, both are missing. */
export function withBlanksNamed(failure: Failure, form: HTMLFormElement): Failure {
  const details = failure.details.map((problem) => {
    const validity = (form.elements.namedItem(problem.field) as Partial<Control> | null)?.validity;
    return validity?.valueMissing && !validity.badInput ? { ...problem, message: REQUIRED } : problem;
  });
  return new Failure(failure.message, failure.code, details);
}

export function readValues(form: HTMLFormElement): Values {
  const controls = [...form.querySelectorAll<Control>('input:enabled, select:enabled')];
  const problems = controls.flatMap((control) => {
    const message = problemOf(control);
    return message ? { field: control.name, message } : [];
  });
  if (problems.length > 0) throw new Failure('Datos inválidos', 'invalid_input', problems);

  const data = new FormData(form);
  const changed = new Set(controls.filter(isChanged).map(({ name }) => name));
  const text = (name: FieldName): string => (data.get(name) as string | null) ?? '';
  return {
    text,
    number: (name) => parseInt(text(name), 10),
    numbers: (name) => data.getAll(name).map(Number),
    checked: (name) => data.has(name),
    file: (name) => form.querySelector<HTMLInputElement>(`[name=${name}]`)?.files?.[0] ?? null,
    files: (name) =>
      controls.flatMap((control) => (control.name === name && gatheredFiles.get(control)) || []),
    onlyChanged: <Body extends object>(body: Body) =>
      Object.fromEntries(Object.entries(body).filter(([name]) => changed.has(name))) as Partial<Body>,
  };
}
