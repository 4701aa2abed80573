import type { Handlers } from '../../core/access/request.js';
import { readMailStatus } from '../../core/outbox/status.js';
import type { Services } from '../../core/services.js';
import { CAUSES } from '../../platform/smtp/causes.js';

export function mailHandlers({ db }: Services): Handlers<'getMailStatus'> {
  return {
    async getMailStatus() {
      const { total, oldestQueuedAt, pause } = await readMailStatus(db);
      const body = {
        en_cola: total('queued'),
        enviados: total('sent'),
        fallidos: total('failed'),
        en_cola_desde: oldestQueuedAt?.toISOString() ?? null,
        pausa: pause && {
          desde: pause.since.toISOString(),
          proximo_intento: pause.nextTry.toISOString(),
          causa: pause.cause,
          motivo: CAUSES[pause.cause].spanish,
          detalle: pause.detail,
        },
      };
      return { status: 200, body };
    },
  };
}
