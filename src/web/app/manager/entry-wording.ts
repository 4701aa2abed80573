// An entry of the history of a license or a paper, in words.
import type { Schemas } from '../../lib/api.js';
import { day, joinDetails } from '../../lib/format.js';
import { isByHolder } from './actor-wording.js';

export type Entry = Schemas['LicenseEntry'] | Schemas['PaperEntry'];

export const isOfPaper = (entry: Entry): entry is Schemas['PaperEntry'] => 'papel_tipo' in entry;

/** Each text follows the license's name, as in "Licencia B renovada". */
const CHANGES: Record<string, string> = {
  inicial: ' al empezar el historial',
  agregada: ' agregada',
  renovada: ' renovada',
  corregida: ' corregida',
  confirmada: ' confirmada',
  confirmacion_retirada: ' ya sin confirmar',
  eliminada: ' quitada',
};

const DETAILS: Record<string, string> = {
  foto: ': foto nueva',
  foto_quitada: ': foto quitada',
  primera_fecha: ': primera fecha de vencimiento',
  primer_anio: ': cambio del año de la primera licencia',
  primer_dia: ': cambio del día en que empezó',
  enmendada: ': corrección de lo declarado',
  union: ': se cerró la del otro registro',
  reabierta: ': vuelve a estar por revisar',
};

/** Each text follows a paper's name. They are verbs, because an adjective would need the name's gender. */
const PAPER_CHANGES: Record<string, string> = {
  agregada: 'se agregó',
  renovada: 'se renovó',
  corregida: 'se corrigió',
  confirmada: 'se confirmó',
  confirmacion_retirada: 'se retiró la confirmación',
  eliminada: 'se quitó',
  aceptada: 'se revisó y se aceptó',
  rechazada: 'se rechazó lo declarado',
  'aceptada enmendada': 'se corrigió y se aceptó',
  'aceptada eliminacion': 'se aceptó quitar el papel',
  'rechazada eliminacion': 'se rechazó quitar el papel',
  'corregida foto': 'archivos nuevos',
  'corregida foto_quitada': 'se quitaron los archivos',
};

const PAPER_CLAIMS: Record<string, string> = {
  agregada: 'se declaró',
  renovada: 'renovación declarada',
  corregida: 'cambio declarado',
  eliminada: 'pidió quitar el papel',
};

/** A holder's entry is worded as a claim even once it is accepted, because the reviewer may have changed its date. */
const isOnlyClaimed = ({ registrada, estado }: Entry): boolean =>
  isByHolder(registrada) || estado === 'por_revisar';

function whatWasDoneToPaper(entry: Entry): string {
  const { cambio, detalle } = entry;
  const precise = PAPER_CHANGES[`${cambio} ${detalle}`];
  if (precise) return `: ${precise}`;
  if (cambio === 'deshecha' || (detalle ?? '') in DETAILS) return whatWasDone(entry);
  return `: ${(isOnlyClaimed(entry) && PAPER_CLAIMS[cambio]) || (PAPER_CHANGES[cambio] ?? 'cambió')}`;
}

function whatWasDone(entry: Entry): string {
  const { cambio, detalle } = entry;
  if (cambio === 'deshecha') return ': anotación deshecha';
  if (cambio === 'rechazada')
    return detalle === 'eliminacion' ? ': se rechazó quitarla' : ': cambio rechazado';
  if (cambio === 'aceptada') {
    if (detalle === 'eliminacion') return ': se aceptó quitarla';
    return detalle === 'enmendada' ? ' corregida y aceptada' : ' revisada y aceptada';
  }
  const isClaimed = cambio === 'renovada' && isOnlyClaimed(entry);
  return DETAILS[detalle ?? ''] ?? (isClaimed ? ': renovación declarada' : (CHANGES[cambio] ?? ' cambiada'));
}

/** An undoing and a rejection repeat values that are not on record, and must not read as if they were. */
function wordExpiry({ cambio, detalle }: Entry, expiry: string | null): string | null {
  const date = expiry ? day(expiry) : 'sin fecha';
  if (cambio === 'deshecha') return `Lo deshecho decía: ${date}`;
  // Rejecting a far date stores the undated license that stays, and not the refused date, so there is none to show.
  if (cambio === 'rechazada' && detalle !== 'eliminacion') return expiry && `Lo rechazado decía: ${date}`;
  return `Vencimiento: ${date}`;
}

function wordPaperEntry(entry: Schemas['PaperEntry']): { title: string; values: string } {
  const { papel_fecha_vencimiento: expiry, vigente_desde: firstDay, papel_numero: number } = entry;
  const values = [
    // A missing expiry is not mentioned, because the paper's kind may not expire.
    expiry && wordExpiry(entry, expiry),
    firstDay && `Emisión: ${day(firstDay)}`,
    number && `N.º\u00a0${number}`,
  ];
  return {
    title: entry.papel_tipo_nombre + whatWasDoneToPaper(entry),
    values: joinDetails(values),
  };
}

export function wordEntry(entry: Entry): { title: string; values: string } {
  if (isOfPaper(entry)) return wordPaperEntry(entry);
  const { vigente_desde: firstDay } = entry;
  const values = [
    wordExpiry(entry, entry.licencia_fecha_vencimiento),
    firstDay && `Vigente desde: ${day(firstDay)}`,
    entry.licencia_numero && `N.º\u00a0${entry.licencia_numero}`,
  ];
  return {
    title: `Licencia ${entry.licencia_tipo_nombre}${whatWasDone(entry)}`,
    values: joinDetails(values),
  };
}
