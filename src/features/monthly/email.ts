import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Writer } from '../../core/outbox/letter.js';
import type { Services } from '../../core/services.js';
import { toUser } from '../../core/users/to-user.js';
import { readReport } from './read-report.js';
import { wordReport } from './wording.js';

export const MONTHLY_REPORT = 'monthly-report';

const queued = z.object({ month: z.string() });

/** `appUrl` is undefined where the web app is off. */
export function monthlyWriter(services: Services, appUrl: string | undefined): Writer {
  // The administrators' letters are written at once, and share one reading of everyone.
  const reading = new Map<string, Promise<Schemas['MonthlyReport']>>();
  function reportOf(month: string): Promise<Schemas['MonthlyReport']> {
    const report =
      reading.get(month) ?? readReport(services, month, undefined).finally(() => reading.delete(month));
    reading.set(month, report);
    return report;
  }

  return toUser(async ({ account }, { data }) => {
    if (account.usuario_rol_id !== ADMINISTRATOR || !account.informe_mensual) return null;
    const { month } = queued.parse(data);
    const words = wordReport(await reportOf(month));
    if (!words) return null;
    const url = (): Promise<string> => Promise.resolve(`${appUrl}#/month?mes=${month}`);
    return {
      ...words,
      link: appUrl ? { label: 'Ver e imprimir el informe', url } : undefined,
      closing: 'Este informe sale el primer día de cada mes. Puede desactivarlo en su cuenta.',
    };
  });
}
