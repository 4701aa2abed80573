import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';

type Refused = Schemas['ReviewValues'];

interface Wording {
  /** Completes the sentence that begins "La oficina no aceptó". */
  what(refused: Refused): string;
  next: string;
}

const ASK = 'Si cree que es un error, hable con su encargado.';
const SEND_AGAIN = 'Puede enviar los datos de nuevo, con una foto de la licencia.';

const license = (refused: Refused): string => `licencia tipo ${refused.licencia_tipo_nombre}`;

const until = ({ licencia_fecha_vencimiento: expiry }: Refused): string =>
  expiry ? `hasta el ${day(expiry)}` : 'sin fecha';

const identity = (refused: Refused): string =>
  [
    [refused.usuario_nombre, refused.usuario_apellido].join(' ').trim(),
    refused.usuario_dpi && `documento ${refused.usuario_dpi}`,
    refused.usuario_fecha_nacimiento && `nacimiento el ${day(refused.usuario_fecha_nacimiento)}`,
  ]
    .filter(Boolean)
    .join(', ');

const OF_PERSON: Record<string, Wording> = {
  cambio_departamento: { what: (refused) => `su traslado a ${refused.departamento_nombre}`, next: ASK },
  cambio_identidad: { what: (refused) => `el cambio de sus datos a: ${identity(refused)}`, next: ASK },
};

const KINDS: Record<string, Wording> = {
  ...OF_PERSON,
  renovacion: {
    what: (refused) => `la renovación de su ${license(refused)} ${until(refused)}`,
    next: SEND_AGAIN,
  },
  licencia_nueva: {
    what: (refused) => `la ${license(refused)} que usted agregó`,
    next: 'Puede agregarla de nuevo, con una foto.',
  },
  licencia_cambiada: {
    what: (refused) => `el cambio a: ${license(refused)}, n.º ${refused.licencia_numero}, ${until(refused)}`,
    next: SEND_AGAIN,
  },
  fecha_lejana: { what: (refused) => `que su ${license(refused)} valga ${until(refused)}`, next: SEND_AGAIN },
  sin_fecha: { what: (refused) => `que su ${license(refused)} quedara sin fecha`, next: ASK },
  licencia_eliminada: { what: (refused) => `que quitara su ${license(refused)}`, next: ASK },
  foto_nueva: {
    what: (refused) => `la foto de su ${license(refused)}`,
    next: 'Puede enviar otra con «Corregir».',
  },
};

const SEND_PAPER_AGAIN = 'Puede enviarlo de nuevo, con una foto o un PDF.';

function paperWording(kind: string): Wording {
  if (kind === 'papel_eliminado')
    return { what: (refused) => `que quitara su papel «${refused.papel_tipo_nombre}»`, next: ASK };
  const sent = {
    renovacion: 'la renovación de',
    foto_nueva: 'los archivos de',
    papel_cambiado: 'el cambio en',
  }[kind];
  return {
    what: ({ papel_tipo_nombre: name, papel_fecha_vencimiento: expiry }) =>
      `${sent ? `${sent} ` : ''}su papel «${name}»${expiry ? `, hasta el ${day(expiry)}` : ''}`,
    next: SEND_PAPER_AGAIN,
  };
}

export const isOfPerson = ({ tipo }: Schemas['Rejection']): boolean => tipo in OF_PERSON;

export function wordRejection({ tipo, declarado }: Schemas['Rejection']): { title: string; next: string } {
  const kind = declarado.papel_tipo === undefined ? KINDS[tipo] : paperWording(tipo);
  return {
    title: `La oficina no aceptó ${kind?.what(declarado) ?? 'un cambio suyo'}.`,
    next: kind?.next ?? ASK,
  };
}
