import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';

type Review = Schemas['Review'];

interface Wording {
  title: string;
  /** What "Rechazar" does. Without it, there is nothing to restore. */
  rejecting?: string;
  accept?: string;
  reject?: string;
}

const RESTORES = 'Si la rechaza, vuelve lo que estaba aceptado.';

const KINDS: Record<string, Wording> = {
  renovacion: { title: 'Dice que renovó su licencia', rejecting: RESTORES },
  licencia_nueva: { title: 'Agregó una licencia', rejecting: 'Si la rechaza, la licencia se quita.' },
  licencia_cambiada: { title: 'Cambió los datos de su licencia', rejecting: RESTORES },
  sin_fecha: { title: 'Borró la fecha de su licencia', rejecting: RESTORES },
  licencia_eliminada: { title: 'Quitó su licencia', rejecting: 'Si lo rechaza, la licencia vuelve.' },
  foto_nueva: { title: 'Envió una foto de su licencia', rejecting: RESTORES },
  fecha_lejana: { title: 'La oficina anotó una fecha a más de diez años', rejecting: RESTORES },
  cambio_departamento: { title: 'Cambió de departamento', rejecting: 'Si lo rechaza, vuelve al anterior.' },
  cuenta_eliminada: { title: 'Alguien eliminó su propia cuenta', accept: 'Enterado' },
  posible_duplicado: {
    title: 'Su DPI ya estaba en la lista',
    rejecting: 'Si es un duplicado, esta cuenta se da de baja y queda la otra.',
    accept: 'Es otra persona',
    reject: 'Es un duplicado',
  },
};

export const wordReview = ({ tipo }: Review): Wording =>
  KINDS[tipo] ?? { title: 'Hizo un cambio', rejecting: RESTORES };

export const nameOf = ({ usuario_nombre, usuario_apellido }: Review): string =>
  usuario_nombre === null ? 'Cuenta eliminada' : `${usuario_nombre} ${usuario_apellido}`;

export interface Compared {
  label: string;
  claimed: string;
  /** What was accepted, where that is something else. */
  before?: string;
}

const FIELDS = {
  licencia_fecha_vencimiento: 'Vencimiento',
  licencia_tipo_nombre: 'Tipo',
  licencia_numero: 'Número',
  departamento_nombre: 'Departamento',
} as const;

/** The claim, with its date first. For a removal, the license that was removed. */
export function compare({ declarado, retirado, aceptado }: Review): Compared[] {
  const claim = declarado ?? retirado ?? aceptado;
  return (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).flatMap((field) => {
    const [is, was] = [claim?.[field], aceptado?.[field]];
    const inWords = (value: string | null): string =>
      value === null ? 'Sin fecha' : field === 'licencia_fecha_vencimiento' ? day(value) : value;
    if (is === undefined) return [];
    return {
      label: FIELDS[field],
      claimed: inWords(is),
      before: was === undefined || was === is ? undefined : inWords(was),
    };
  });
}
