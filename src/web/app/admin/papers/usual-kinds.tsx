import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Checkbox } from '../../../ui/fields.js';
import { fieldFailure, type Values } from '../../../ui/form-values.js';
import { Form } from '../../../ui/form.js';
import { isSameName, wordKind } from './kind-wording.js';

/** A kind whose term is set by the firm or its customer has none here, because a guess could make an expired paper count. */
const USUAL: Schemas['PaperTypeRequest'][] = [
  { nombre: 'DPI', vigenciaMeses: 120, diasAviso: 90 },
  { nombre: 'Antecedentes penales', vigenciaMeses: 6, diasAviso: 15, reservado: true },
  { nombre: 'Antecedentes policiacos', vigenciaMeses: 6, diasAviso: 15, reservado: true },
  { nombre: 'Tarjeta de salud', vigenciaMeses: 12 },
  { nombre: 'Tarjeta de pulmones', vigenciaMeses: 12 },
  { nombre: 'Tarjeta de manipulación de alimentos', vigenciaMeses: 12 },
  { nombre: 'Registro de pilotos (DGT)', vigenciaMeses: 12 },
  { nombre: 'Gafete portuario', vigenciaMeses: 12 },
  { nombre: 'Examen médico', reservado: true },
  { nombre: 'Antidoping', avisarPersona: false, reservado: true },
  { nombre: 'Manejo defensivo' },
  { nombre: 'Materiales peligrosos' },
];

const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/\p{L}+/gu) ?? [];

/** For example, "T. de salud" is short for "Tarjeta de salud". */
const isShortFor = (short: string, long: string): boolean =>
  wordsOf(short).every((start) => wordsOf(long).some((word) => word.startsWith(start)));

/** Proposes a kind for a sheet's heading. If the heading matches one of the usual kinds, it takes that kind's settings. */
export function proposeKind(nombre: string): Schemas['PaperTypeRequest'] {
  const [usual, another] = USUAL.filter((each) => isShortFor(nombre, each.nombre));
  if (usual && !another) return usual;
  // A drug test goes by many names. Each gets the settings of "Antidoping", so that the driver is not warned of it.
  const plain = /dop[ai]|droga|toxicol/i.test(nombre) ? 'Antidoping' : nombre;
  return { ...USUAL.find((each) => isShortFor(each.nombre, plain)), nombre };
}

/** Offers those of Guatemala's usual kinds that the office does not have yet. */
export function UsualKinds({ kinds }: { kinds: Schemas['PaperType'][] }): VNode | null {
  const offered = [...USUAL.entries()].filter(
    ([, usual]) => !kinds.some(({ nombre }) => isSameName(nombre, usual.nombre)),
  );
  async function add(values: Values): Promise<number> {
    const chosen = offered.filter(([index]) => values.numbers('papelTipo').includes(index));
    if (chosen.length === 0) throw fieldFailure('', 'Marque al menos uno');
    for (const [, body] of chosen) await call(api.POST('/api/paper-types', { body }));
    return chosen.length;
  }
  if (offered.length === 0) return null;
  return (
    <DialogButton
      class={kinds.length === 0 ? 'primary' : undefined}
      label="Elegir de los usuales"
      title="Papeles usuales en Guatemala"
    >
      <Form
        send={add}
        button="Agregar los marcados"
        done={(total) => `${counted(total, 'tipo de papel agregado', 'tipos de papel agregados')}.`}
      >
        <p>Los plazos son una sugerencia: compárelos con sus papeles. Todo se puede cambiar después.</p>
        <fieldset class="many" aria-label="Papeles usuales">
          {offered.map(([index, kind]) => (
            <Checkbox key={index} name="papelTipo" value={index}>
              {kind.nombre} <span class="detail">{wordKind(kind)}</span>
            </Checkbox>
          ))}
        </fieldset>
      </Form>
    </DialogButton>
  );
}
