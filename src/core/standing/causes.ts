// What bars or warns, and the one sentence that says it wherever it is shown.
import type { Schemas } from '../../contract/types.js';
import { spanishDay } from '../../platform/calendar.js';
import type { Remark } from '../papers/listed-words.js';
import type { Rules } from './record.js';

export type Cause = Schemas['Cause'];

/** What can be wrong with a paper. */
export type PaperFault = 'falta' | 'vencido' | 'sin_fecha' | 'por_vencer';

/** A cause, and the value of the contract's `motivo` that is nearest to it. */
export interface Finding {
  cause: Cause;
  reason: Schemas['EligibilityReason'];
}

const NO_DETAILS = {
  papel_tipo: null,
  papel_tipo_nombre: null,
  licencia_tipos: [],
  fecha: null,
  desde: null,
  por_revisar: false,
  exigido: false,
};

const about = (causa: string, texto: string, details: Partial<Cause> = {}): Cause => ({
  causa,
  texto,
  ...NO_DETAILS,
  ...details,
});

export const NOT_ON_RECORD = about('sin_registro', 'Ese día aún no estaba en el registro');

/** The person sees this in place of a cause about a kind that is kept from him. */
export const ASK_THE_OFFICE = about('oficina', 'Tiene un pendiente con la oficina');

export const disabledSince = (desde: string): Cause => about('de_baja', 'Está de baja', { desde });

export const heldUntil = (fecha: string | null, desde: string): Cause =>
  about('suspension', `Tiene una suspensión${fecha ? ` hasta el ${spanishDay(fecha)}` : ''}`, {
    fecha,
    desde,
  });

export function licenseName(types: readonly number[], { licenseNames }: Rules): string {
  const names = types.map((id) => licenseNames.get(id) ?? `tipo ${id}`);
  const last = names.pop();
  return ['Licencia', names.length > 0 && `${names.join(', ')} o`, last].filter(Boolean).join(' ');
}

export function faultOfPaper(name: string, fault: PaperFault, details: Partial<Cause>): Cause {
  const day = spanishDay(details.fecha ?? '');
  const words = {
    falta: details.por_revisar ? 'aún no se ha aceptado' : 'falta',
    vencido: `venció el ${day}`,
    sin_fecha: 'sin fecha de vencimiento',
    por_vencer: `vence el ${day}`,
  }[fault];
  return about(fault, `${name}: ${words}`, details);
}

/** It leaves out the list's own words, because only managers may read them and API keys get causes too. */
export const doubtedByList = ({ isLicense, typeId, name }: Remark): Cause =>
  about(
    'anotacion',
    `${name}: la lista de la oficina trae una anotación en vez de su fecha`,
    isLicense ? { licencia_tipos: typeId ? [typeId] : [] } : { papel_tipo: typeId, papel_tipo_nombre: name },
  );

export const excusedUntil = (cause: Cause, fecha: string): Cause => ({
  ...cause,
  causa: 'dispensa',
  texto: `${cause.texto}, con dispensa hasta el ${spanishDay(fecha)}`,
  fecha,
});
