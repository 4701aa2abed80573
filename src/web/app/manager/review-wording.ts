import type { Schemas } from '../../lib/api.js';
import { isAdmin, nameIn } from '../../lib/context.js';
import { day } from '../../lib/format.js';

type Review = Schemas['Review'];
type Values = Schemas['ReviewValues'];

interface Wording {
  title: string;
  /** Says what "Rechazar" does. A kind of review that has no such text cannot be rejected. */
  rejecting?: string;
  accept?: string;
  reject?: string;
}

const RESTORES = 'Vuelve lo que estaba aceptado.';

const KINDS: Record<string, Wording> = {
  renovacion: { title: 'Dice que renovó su licencia', rejecting: RESTORES },
  licencia_nueva: { title: 'Agregó una licencia', rejecting: 'La licencia se quita.' },
  licencia_cambiada: { title: 'Cambió los datos de su licencia', rejecting: RESTORES },
  sin_fecha: { title: 'Borró la fecha de su licencia', rejecting: RESTORES },
  licencia_eliminada: { title: 'Quitó su licencia', rejecting: 'La licencia vuelve.' },
  foto_nueva: { title: 'Envió una foto de su licencia', rejecting: RESTORES },
  fecha_lejana: { title: 'La oficina anotó una fecha a más de diez años', rejecting: RESTORES },
  cambio_departamento: { title: 'Cambió de departamento', rejecting: 'Vuelve al departamento anterior.' },
  cambio_identidad: {
    title: 'Cambió su nombre, su DPI o su fecha de nacimiento',
    rejecting: 'Vuelven el nombre, el DPI y la fecha de nacimiento que estaban aceptados.',
  },
  cuenta_eliminada: { title: 'Alguien eliminó su propia cuenta', accept: 'Enterado' },
  posible_duplicado: {
    title: 'Su DPI o su licencia ya estaba en la lista',
    rejecting: 'Esta cuenta se da de baja, y queda la otra.',
    accept: 'Es otra persona',
    reject: 'Es un duplicado',
  },
};

/** Each title follows the name of the paper's kind. */
const PAPER_KINDS: Record<string, Wording> = {
  renovacion: { title: 'dice que renovó', rejecting: RESTORES },
  papel_nuevo: { title: 'envió el papel', rejecting: 'El papel se quita.' },
  papel_cambiado: { title: 'cambió los datos', rejecting: RESTORES },
  sin_fecha: { title: 'borró la fecha', rejecting: RESTORES },
  papel_eliminado: { title: 'quitó el papel', rejecting: 'El papel vuelve.' },
  foto_nueva: { title: 'envió archivos nuevos', rejecting: RESTORES },
  fecha_lejana: { title: 'la oficina anotó una fecha a más de diez años', rejecting: RESTORES },
};

/** The name of the kind, for a review of a paper other than a license. */
export const paperOf = ({ declarado, retirado, aceptado }: Review): string | undefined =>
  (declarado ?? retirado ?? aceptado)?.papel_tipo_nombre;

/** The expiry of a license or a paper. It is undefined for other values, such as a department or a name. */
export const expiryOf = (values: Values | null): string | null | undefined =>
  values?.papel_tipo === undefined ? values?.licencia_fecha_vencimiento : values.papel_fecha_vencimiento;

export function wordReview(review: Review): Wording {
  const { tipo, aceptado } = review;
  const paper = paperOf(review);
  const staysUndated = tipo === 'fecha_lejana' && !aceptado;
  if (paper) {
    const { title, rejecting } = PAPER_KINDS[tipo] ?? { title: 'hizo un cambio', rejecting: RESTORES };
    return {
      title: `${paper}: ${title}`,
      rejecting: staysUndated ? 'El papel se queda, sin fecha de vencimiento.' : rejecting,
    };
  }
  const wording = KINDS[tipo] ?? { title: 'Hizo un cambio', rejecting: RESTORES };
  return staysUndated
    ? { ...wording, rejecting: 'La licencia se queda, sin fecha de vencimiento.' }
    : wording;
}

/** The reason why this manager may not settle the review, if she may not. */
export function whyNotHers({ usuario_id, reservado }: Review, me: Schemas['Account']): string | undefined {
  const needsAdmin = reservado && !isAdmin(me);
  if (needsAdmin) return 'Es un papel reservado, así que espera a un administrador.';
  return usuario_id === me.usuario_id ? 'Es suya, así que la revisa otro encargado.' : undefined;
}

/** Gives the accepted name, even while the person claims another. */
export function nameOf(review: Review): string {
  const { usuario_nombre, usuario_apellido } = { ...review, ...review.aceptado };
  return usuario_nombre === null ? 'Cuenta eliminada' : `${usuario_nombre} ${usuario_apellido}`;
}

export interface Compared {
  label: string;
  claimed: string;
  /** The accepted value, if it differs from the claimed one. */
  before?: string;
}

/** Words each value under its label. A value that this kind of review does not have is undefined. */
function inWords(values: Values | null, catalogs: Schemas['Catalogs']): Record<string, string | undefined> {
  const expiry = expiryOf(values);
  const { vigente_desde: issued, papel_numero: number, usuario_fecha_nacimiento: birth } = values ?? {};
  const { usuario_nombre: name, usuario_dpi: dpi, usuario_tipo_documento: document } = values ?? {};
  const none = 'Sin indicar';
  return {
    Vencimiento: expiry === null ? 'Sin fecha' : expiry && day(expiry),
    Emisión: issued ? day(issued) : undefined,
    Tipo: values?.licencia_tipo_nombre,
    Número: values?.licencia_numero ?? number ?? undefined,
    Departamento: values?.departamento_nombre,
    Nombre: name && `${name} ${values?.usuario_apellido}`,
    Documento:
      dpi === null ? none : dpi && `${nameIn(catalogs.tipos_documento, document ?? null)} ${dpi}`.trim(),
    Nacimiento: birth === null ? none : birth && day(birth),
  };
}

/** Sets the claimed values, or a removed card's, against the accepted ones. An expiry comes first, or else what changed. */
export function compare(
  { declarado, retirado, aceptado }: Pick<Review, 'declarado' | 'retirado' | 'aceptado'>,
  catalogs: Schemas['Catalogs'],
): Compared[] {
  const [claim, accepted] = [
    inWords(declarado ?? retirado ?? aceptado, catalogs),
    inWords(aceptado, catalogs),
  ];
  // A missing number gets a row only if the accepted paper had one.
  if (accepted.Número) claim.Número ??= 'Sin indicar';
  const rows = Object.entries(claim).flatMap(([label, claimed]) =>
    claimed === undefined
      ? []
      : { label, claimed, before: accepted[label] === claimed ? undefined : accepted[label] },
  );
  return claim.Vencimiento ? rows : rows.sort((a, b) => Number(!a.before) - Number(!b.before));
}
