import type { Schemas } from '../../lib/api.js';

type Actor = Omit<Schemas['Act'], 'fecha'>;

const UNNAMED: Record<string, string> = {
  persona: 'la propia persona',
  enlace: 'la persona, con su enlace',
  comando: 'el operador, con un comando',
  visitante: 'alguien sin identificar',
  encargado: 'un encargado',
};

/** Returns undefined if the record does not say who acted. */
export function actorName({
  actor_tipo: kind,
  actor_id: id,
  actor_nombre_completo: name,
  clave_api: key,
}: Actor): string | undefined {
  const manager = name ?? (id === null ? undefined : 'una persona eliminada');
  if (kind === 'importacion') return manager ? `una lista que importó ${manager}` : 'una lista importada';
  return key ? `la clave de API «${key}»` : (manager ?? UNNAMED[kind ?? '']);
}

export const isByHolder = ({ actor_tipo: kind }: Pick<Actor, 'actor_tipo'>): boolean =>
  kind === 'persona' || kind === 'enlace';

export function byWhom(actor: Actor): string {
  const name = actorName(actor);
  return name ? `Por ${name}` : '';
}
