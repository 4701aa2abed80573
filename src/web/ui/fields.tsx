import type { ComponentChildren, VNode } from 'preact';
import { useContext, useId, useState } from 'preact/hooks';
import type { Schemas } from '../lib/api.js';
import type { Check } from '../lib/checks.js';
import { longDay } from '../lib/format.js';
import type { FieldName } from './form-values.js';
import { ProblemsContext } from './form.js';
import { Icon } from './icon.js';

interface Labeled {
  name: FieldName;
  label: string;
  hint?: string;
  optional?: boolean;
}

interface Control {
  id: string;
  name: string;
  required: boolean;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

/** Keeps a phone from adding capitals, curling apostrophes or correcting words. */
const VERBATIM = { autoCapitalize: 'off', autoCorrect: 'off', spellcheck: false } as const;

const KINDS = {
  text: { type: 'text' },
  name: { type: 'text', autoCapitalize: 'words' },
  code: { type: 'text', ...VERBATIM },
  // Not type="email", which would turn an accented domain into punycode.
  email: { type: 'text', inputMode: 'email', ...VERBATIM },
  phone: { type: 'tel' },
  // It has no pattern, because an authenticator shows its code in groups and people copy the space.
  appCode: { type: 'text', inputMode: 'numeric' },
  digits: { type: 'text', inputMode: 'numeric', pattern: '\\s*[0-9]*\\s*' },
} as const;

/** Marks the input for `readValues`, which shows the problem when the form is sent. */
const applyCheck = (input: HTMLInputElement, check?: Check): void =>
  input.setCustomValidity((input.value.trim() && check?.(input.value.trim())) || '');

/** A field's label, and its hint or its problem. */
export function Frame({
  name,
  label,
  hint,
  optional,
  problem: foundHere,
  children,
}: Labeled & { problem?: string; children: (control: Control) => VNode }): VNode {
  const id = useId();
  const problem = useContext(ProblemsContext).find(({ field }) => field === name)?.message ?? foundHere;
  return (
    <div class="field">
      <label for={id}>
        {label} {optional && <span class="muted">(opcional)</span>}
      </label>
      {children({
        id,
        name,
        required: !optional,
        'aria-invalid': !!problem,
        'aria-describedby': `${id}-note`,
      })}
      <p id={`${id}-note`} class={problem ? 'problem' : 'hint'}>
        {problem && <Icon name="bad" />}
        {problem ?? hint}
      </p>
    </div>
  );
}

export function Field({
  kind = 'text',
  value,
  autoComplete = 'off',
  check,
  ...frame
}: Labeled & {
  check?: Check;
  kind?: keyof typeof KINDS;
  value?: string | number | null;
  autoComplete?: string;
}): VNode {
  const attributes: object = KINDS[kind];
  return (
    <Frame {...frame}>
      {(control) => (
        <input
          {...control}
          {...attributes}
          autoComplete={autoComplete}
          defaultValue={String(value ?? '')}
          onInput={(event) => applyCheck(event.currentTarget, check)}
        />
      )}
    </Frame>
  );
}

/** Browsers order day and month by their own language, so the hint repeats the chosen date in words. */
export function DateField({
  value,
  autoComplete = 'off',
  hint,
  check,
  ...frame
}: Labeled & { value?: string | null; autoComplete?: string; check?: Check }): VNode {
  const [typed, setTyped] = useState<string>();
  const chosen = typed ?? value;
  return (
    <Frame {...frame} hint={chosen && chosen >= '1000' ? longDay(chosen) : hint}>
      {(control) => (
        <input
          {...control}
          type="date"
          max="9999-12-31"
          autoComplete={autoComplete}
          defaultValue={value ?? ''}
          onInput={({ currentTarget: input }) => {
            setTyped(input.value);
            applyCheck(input, check);
          }}
        />
      )}
    </Frame>
  );
}

export function PasswordField({ isNew, ...frame }: Labeled & { isNew?: boolean }): VNode {
  const [shown, setShown] = useState(false);
  const attributes: object = { ...VERBATIM, type: shown ? 'text' : 'password' };
  return (
    <Frame {...frame}>
      {(control) => (
        <div class="password">
          <input {...control} {...attributes} autoComplete={isNew ? 'new-password' : 'current-password'} />
          <button type="button" class="link" aria-controls={control.id} onClick={() => setShown(!shown)}>
            {shown ? 'Ocultar' : 'Mostrar'}
          </button>
        </div>
      )}
    </Frame>
  );
}

export function FileField({ accept, ...frame }: Labeled & { accept: string }): VNode {
  return <Frame {...frame}>{(control) => <input {...control} type="file" accept={accept} />}</Frame>;
}

export function SelectField({
  options,
  value,
  blank,
  ...frame
}: Labeled & {
  options: Schemas['CatalogEntry'][];
  value?: number | null;
  /** The text of the empty option. */
  blank?: string;
}): VNode {
  const [chosen, setChosen] = useState<string>();
  const stored = String(value ?? '');
  return (
    <Frame {...frame}>
      {(control) => (
        <select
          {...control}
          value={chosen ?? stored}
          data-stored={stored}
          // `change` would come too late: a form that redraws on `input` would already have put the old choice back.
          onInput={(event) => setChosen(event.currentTarget.value)}
        >
          <option value="">{blank ?? (frame.optional ? 'Sin indicar' : 'Elija…')}</option>
          {options.map(({ id, nombre }) => (
            <option key={id} value={id}>
              {nombre}
            </option>
          ))}
        </select>
      )}
    </Frame>
  );
}

export function Checkbox({
  checked,
  shown,
  onChange,
  children,
  ...rest
}: {
  name?: FieldName;
  value?: number;
  /** The stored value, which the box shows until it is pressed. */
  checked?: boolean;
  /** Makes the box controlled: it shows this value, and the parent keeps the state. */
  shown?: boolean;
  onChange?: (checked: boolean) => void;
  children: ComponentChildren;
}): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        defaultChecked={checked}
        checked={shown}
        onChange={(event) => onChange?.(event.currentTarget.checked)}
        {...rest}
      />
      <span>{children}</span>
    </label>
  );
}
