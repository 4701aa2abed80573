// Only compiled. It fails to compile unless an event narrows by its `type`.
import type { components, webhooks } from './registro.js';

type Event = components['schemas']['WebhookEvent'];

export function describe(event: Event): string {
  if (event.type === 'license.expired') return event.data.licencia_tipo_nombre;
  if (event.type === 'user.updated') return event.data.campos.join();
  if (event.type === 'paper.expired') return event.data.papel_tipo_nombre;
  if (event.type === 'eligibility.changed')
    return event.data.puede_conducir ? '' : event.data.impedimentos.map(({ texto }) => texto).join();
  // @ts-expect-error An erased person has only an id.
  if (event.type === 'user.deleted') return event.data.usuario_nombre;
  return event.type;
}

/** Every webhook of the contract is in the union. */
export const typeOf = (name: keyof webhooks): Event['type'] => name;
