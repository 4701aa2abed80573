import type { Schemas } from '../../contract/types.js';
import type { Handlers } from '../../core/access/request.js';
import { findPastReminders } from '../../core/outbox/history.js';
import { readStatesOf } from '../../core/schedule/queries.js';
import type { Services } from '../../core/services.js';

async function listReminders(
  { db, scheduler }: Services,
  userId: number,
  licenseId?: number,
): Promise<Schemas['Reminder'][]> {
  const state = (await readStatesOf(db, userId)).find(({ id }) => id === (licenseId ?? id));
  if (!state) return [];
  const past = await findPastReminders(db, state.id);
  const expiry = state.expires_on;
  if (!expiry || !state.next_reminder_at) return past;

  const { due, later } = scheduler.plan(state);
  // The due one may have been queued between the two reads.
  const planned = [...(due ? [due] : []), ...later].filter(
    ({ stage }) =>
      !past.some((reminder) => reminder.licencia_fecha_vencimiento === expiry && reminder.etapa === stage),
  );
  return past.concat(
    planned.map(({ stage, at }) => ({
      licencia_fecha_vencimiento: expiry,
      etapa: stage,
      estado: 'planificado',
      programado_para: at.toISOString(),
      enviado_en: null,
      en_archivo: false,
    })),
  );
}

export function reminderHandlers(services: Services): Handlers<'listReminders'> {
  return {
    listReminders: async ({ claims, params }) => ({
      status: 200,
      body: { recordatorios: await listReminders(services, claims.usuario_id, params.licenciaId) },
    }),
  };
}
