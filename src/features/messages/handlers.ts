import { ApiError } from '../../contract/errors.js';
import { readPage } from '../../contract/page.js';
import type { Schemas } from '../../contract/types.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import type { LinkKind } from '../../core/links/queries.js';
import { type Channel, explain, readWay } from '../../core/outbox/channels.js';
import { countMessages, readHealth } from '../../core/outbox/health.js';
import { findMailTo, findMessagesOf, findUndelivered } from '../../core/outbox/history.js';
import { retryMail } from '../../core/outbox/queue.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import { issuePapersLink, issueRenewalLink } from './issue-link.js';
import { findRefusals } from './queries.js';

type Ids =
  | 'getMailStatus'
  | 'retryMail'
  | 'getMyChannels'
  | 'listUserMail'
  | 'listUserMessages'
  | 'listUndeliveredMessages'
  | 'createPapersLink'
  | 'createRenewalLink';

const byId = ({ id }: { id: number }): number => id;

async function describe(db: Queryable, channel: Channel): Promise<Schemas['ChannelStatus']> {
  const { condition, spanish, flows, oldestQueuedAt, lastSentAt, pause } = await readHealth(db, channel);
  const { total } = await countMessages(db, channel);
  return {
    estado: condition,
    resumen: spanish,
    sale: flows,
    en_cola: total('queued'),
    enviados: total('sent'),
    fallidos: total('failed'),
    en_archivo: total('filed'),
    en_cola_desde: oldestQueuedAt?.toISOString() ?? null,
    ultimo_envio: lastSentAt?.toISOString() ?? null,
    pausa: pause && {
      desde: pause.since.toISOString(),
      proximo_intento: pause.nextTry.toISOString(),
      causa: pause.cause,
      motivo: explain(channel, pause).spanish,
      detalle: pause.detail,
    },
  };
}

/** `pageOf` is a function because the service's own port is known only once it listens. */
export function messageHandlers(services: Services, pageOf: (kind: LinkKind) => string): Handlers<Ids> {
  const { db } = services;
  return {
    getMailStatus: async () => ({
      status: 200,
      body: { ...(await describe(db, 'mail')), whatsapp: await describe(db, 'whatsapp') },
    }),

    async retryMail() {
      if ((await readWay(db, 'mail')) === 'files')
        throw new ApiError(409, 'Aún no hay un servidor de correo');
      return { status: 202, body: { en_cola: await retryMail(db) } };
    },

    async getMyChannels({ caller: { account } }) {
      const { flows, spanish } = await readHealth(db, 'mail');
      const refusals = (await findRefusals(
        db,
        account.usuario_id,
        caseKey(account.correo_pendiente ?? ''),
      )) ?? {
        correo_rechazado: false,
        pendiente_rechazado: false,
        sin_whatsapp: false,
        whatsapp_motivo: null,
      };
      return {
        status: 200,
        body: { correo_sale: flows, correo_motivo: flows ? null : spanish, ...refusals },
      };
    },

    async listUserMail(request) {
      const { id, cursor: before, limit: size } = request.params;
      await readPerson(db, managerOf(request), id);
      const { rows, next } = await readPage(size, (limit) => findMailTo(db, id, { before, limit }), byId);
      return { status: 200, body: { correos: rows, siguiente: next } };
    },

    async listUserMessages(request) {
      const { id, cursor: before, limit: size } = request.params;
      await readPerson(db, managerOf(request), id);
      const { rows, next } = await readPage(size, (limit) => findMessagesOf(db, id, { before, limit }), byId);
      return { status: 200, body: { mensajes: rows, siguiente: next } };
    },

    async listUndeliveredMessages({ params: { cursor: before, limit: size } }) {
      const { rows, next } = await readPage(size, (limit) => findUndelivered(db, { before, limit }), byId);
      return { status: 200, body: { mensajes: rows, siguiente: next } };
    },

    createRenewalLink: async (request) => ({
      status: 201,
      body: { url: await issueRenewalLink(services, request, pageOf('renewal')) },
    }),
    createPapersLink: async (request) => ({
      status: 201,
      body: { url: await issuePapersLink(services, request, pageOf('papers')) },
    }),
  };
}
