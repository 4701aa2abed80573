import { readPage } from '../../contract/page.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { findEvents } from '../../core/audit/queries.js';
import type { Services } from '../../core/services.js';
import { addDays, dayAsWritten } from '../../platform/calendar.js';

const byId = ({ id }: { id: number }): number => id;

export function auditHandlers({ db, calendar }: Services): Handlers<'listUserHistory' | 'listAuditEvents'> {
  return {
    async listUserHistory(request) {
      const { id: userId, cursor: before, limit } = request.params;
      const manager = managerOf(request);
      await readPerson(db, manager, userId);
      const { rows, next } = await readPage(
        limit,
        (size) => findEvents(db, { userId, before, limit: size, withoutSignIns: true }),
        byId,
      );
      const showsIp = manager.by.actorKind === 'administrator';
      const eventos = showsIp ? rows : rows.map((event) => ({ ...event, ip: null }));
      return { status: 200, body: { eventos, siguiente: next } };
    },

    async listAuditEvents({
      params: { usuarioId: userId, actorId, evento: kind, fecha, cursor: before, limit },
    }) {
      const day = dayAsWritten(fecha);
      // The last day that can be written has no next one, and no event either.
      const nextDay = day && (day < '9999' ? addDays(day, 1) : day);
      const between =
        day && nextDay ? ([calendar.instantOf(day, 0), calendar.instantOf(nextDay, 0)] as const) : undefined;
      const { rows, next } = await readPage(
        limit,
        (size) => findEvents(db, { userId, actorId, kind, between, before, limit: size }),
        byId,
      );
      return { status: 200, body: { eventos: rows, siguiente: next } };
    },
  };
}
