import type { Handlers, Schemas } from '../../contract/types.js';
import type { Database } from '../../platform/postgres/database.js';
import { readState } from '../../core/schedule/queries.js';
import { findPastReminders } from '../../core/schedule/history.js';
import type { Schedule } from '../../core/schedule/schedule.js';

interface Needs {
  db: Database;
  schedule: Schedule;
}

async function listReminders({ db, schedule }: Needs, userId: number): Promise<Schemas['Reminder'][]> {
  const state = await readState(db, userId);
  if (!state) return [];
  const past = await findPastReminders(db, state.id);
  const expiry = state.expires_on;
  if (!expiry || !state.next_reminder_at) return past;

  const { due, later } = schedule.plan(state);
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
    })),
  );
}

export function reminderHandlers(needs: Needs): Handlers<'listReminders'> {
  return {
    listReminders: async ({ claims }) => ({
      status: 200,
      body: { recordatorios: await listReminders(needs, claims.usuario_id) },
    }),
  };
}
