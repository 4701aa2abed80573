// An entry of a license's history, in words.
import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';
import { isByHolder } from './actor-wording.js';

type Entry = Schemas['LicenseEntry'];

/** Each follows "Licencia B". */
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
  reabierta: ': vuelve a estar por revisar',
};

function whatWasDone({ cambio, detalle, estado, registrada }: Entry): string {
  if (cambio === 'deshecha') return ': anotación deshecha';
  if (cambio === 'rechazada')
    return detalle === 'eliminacion' ? ': se rechazó quitarla' : ': cambio rechazado';
  if (cambio === 'aceptada') {
    if (detalle === 'eliminacion') return ': se aceptó quitarla';
    return detalle === 'enmendada' ? ' corregida y aceptada' : ' revisada y aceptada';
  }
  // Also once it is accepted, since the reviewer may have mended its date.
  const isOnlyClaimed = cambio === 'renovada' && (isByHolder(registrada) || estado === 'por_revisar');
  return (
    DETAILS[detalle ?? ''] ?? (isOnlyClaimed ? ': renovación declarada' : (CHANGES[cambio] ?? ' cambiada'))
  );
}

/** An undoing and a rejection repeat values that are not on record, and must not read as if they were. */
function wordExpiry({ cambio, detalle, licencia_fecha_vencimiento: expiry }: Entry): string | null {
  const date = expiry ? day(expiry) : 'sin fecha';
  if (cambio === 'deshecha') return `Lo deshecho decía: ${date}`;
  // The rejection of a far date holds the undated license that stays, and not the date that was refused.
  if (cambio === 'rechazada' && detalle !== 'eliminacion') return expiry && `Lo rechazado decía: ${date}`;
  return `Vencimiento: ${date}`;
}

export function wordEntry(entry: Entry): { title: string; values: string } {
  const { vigente_desde: firstDay } = entry;
  const values = [
    wordExpiry(entry),
    firstDay && `Vigente desde: ${day(firstDay)}`,
    `N.º\u00a0${entry.licencia_numero}`,
  ];
  return {
    title: `Licencia ${entry.licencia_tipo_nombre}${whatWasDone(entry)}`,
    values: values.filter(Boolean).join(' · '),
  };
}
