import { afterEach } from '@jest/globals';
import { addDays } from '../../src/platform/calendar.js';
import { clock } from './clock.js';
import { TODAY } from './office.js';
import { paperDesk } from './papers.js';
import { until } from './until.js';
import { useWhatsappOffice } from './whatsapp-office.js';

export const inDays = (days) => addDays(TODAY, days);

/** `useWhatsappOffice`, with people who need papers and with days that pass. */
export function usePaperMessages() {
  const office = useWhatsappOffice();
  const [desk, hired] = [paperDesk(office), []];
  // Or they would be written to during the later tests.
  afterEach(async () => {
    for (const { id } of hired.splice(0))
      await office.admin.call('PATCH', `/api/users/${id}`, { deshabilitado: true });
    // The clock goes back now, so what was under way on a later day would never be due.
    await office.sql(`DELETE FROM messages WHERE state = 'queued'`);
  });

  /** Waits until the workers have done all that is due. `held` messages may stay in the queue. */
  async function settle({ held = 0 } = {}) {
    const local = new Date(Date.now() - 6 * 3_600_000).toISOString();
    const pending = `SELECT
      (SELECT count(*) FROM standings WHERE stale_on <= $1 OR (notice_on <= $1 AND $2)
        OR rules_version < (SELECT version FROM rules_version))::int AS standings,
      (SELECT count(*) FROM messages WHERE state = 'queued')::int AS messages`;
    await until('the workers to catch up', async () => {
      await office.sql(`NOTIFY registro, 'standings'; NOTIFY registro, 'papers'`);
      // WhatsApp waits for a status, and between two messages to one person.
      await office.pass(1000);
      const [{ standings, messages }] = await office.sql(pending, [
        local.slice(0, 10),
        local.slice(11, 13) >= '08',
      ]);
      return standings === 0 && messages <= held;
    });
  }

  return {
    office,
    desk,
    settle,
    /** Goes to an hour of a later day, in Guatemala. */
    async reach(days, { hour = '08', ...rest } = {}) {
      clock.set(`${inDays(days)}T${hour}:00:00-06:00`);
      await settle(rest);
    },
    /** Someone with both channels, in a job of his own unless one is given. */
    async hire({ job, licenseExpiry = '2035-01-01', ...fields } = {}) {
      const [{ id: puestoId }, number] = [job ?? (await desk.addJob()), office.newNumber()];
      const email = `${number.slice(1)}@example.com`;
      const person = await office.hire(licenseExpiry, { number, puestoId, usuarioCorreo: email, ...fields });
      hired.push(person);
      /** Adds a kind, and requires it of him. */
      async function needs(kindFields, requirement) {
        const kind = await desk.addKind(kindFields);
        await desk.require({ papelTipo: kind.id, puestoId, ...requirement });
        return kind;
      }
      return { ...person, email, needs };
    },
    linkFor: async ({ id }, manager = office.boss) =>
      (await manager.call('POST', `/api/users/${id}/papers-link`)).body.url.split(
        '/account/papers#token=',
      )[1],
    open: (token) => office.call('POST', '/api/links/papers', { body: { token } }),
    send: (token, kind, fields) =>
      office.call('POST', '/api/papers/claims', { body: { token, papelTipo: kind.id, ...fields } }),
    /** Settles a person's oldest review. */
    async review({ id }, verb, body, manager = office.admin) {
      const { revisiones } = (await manager.call('GET', `/api/reviews?papeles=true&usuarioId=${id}`)).body;
      return (await manager.call('POST', `/api/reviews/${revisiones[0].revision_id}/${verb}`, body)).status;
    },
  };
}
