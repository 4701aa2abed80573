import proxyaddr from 'proxy-addr';
import type { Operation } from '../contract/schema.js';
import type { OperationId } from '../contract/types.js';
import { admit } from '../core/access/caller.js';
import { recordRefusal, refusesPassword } from '../core/access/record-refusal.js';
import type { Handlers } from '../core/access/request.js';
import type { ApiServices } from '../core/services.js';
import { plainAddress } from '../platform/network.js';
import { withBody } from './read-body.js';
import { readParams } from './read-params.js';
import { type AnyReply, sendReply } from './send-reply.js';
import type { Context } from './state.js';
import type { Uploads } from './uploads.js';

export interface Route {
  operation: Operation;
  pathParams: Record<string, unknown>;
}

/** Checks who is asking, then checks what they sent, and then runs the handler. */
export async function runOperation(
  services: ApiServices,
  handlers: Handlers,
  uploads: Uploads,
  ctx: Context,
  { operation, pathParams }: Route,
): Promise<void> {
  const {
    checker,
    config: { trustProxy },
  } = services;
  const { id, parameters, paramsSchema, bodySchema } = operation;
  // The address is read before any wait, because a socket that has closed no longer knows its peer.
  const peer = ctx.socket.remoteAddress;
  const ip = (peer && (plainAddress(proxyaddr(ctx.req, trustProxy)) ?? plainAddress(peer))) ?? 'unknown';
  const { claims, caller } = await admit(
    services,
    operation,
    /^Bearer +(.+)$/i.exec(ctx.get('Authorization'))?.[1],
  );

  const params =
    parameters.length > 0 ? await checker.check(paramsSchema, readParams(ctx, operation, pathParams)) : {};

  async function check(schema: string, sent: unknown): Promise<unknown> {
    try {
      return await checker.check(schema, sent);
    } catch (error) {
      if (refusesPassword(error))
        await recordRefusal(services, { kind: 'password_rechazado', userId: claims?.usuario_id, ip });
      throw error;
    }
  }

  async function handle(body: unknown, rawBody?: Buffer): Promise<AnyReply> {
    // The validators have just proved what the handler's own type says.
    const handler = handlers[id as OperationId] as (request: object) => Promise<AnyReply>;
    try {
      return await handler({
        body,
        params,
        claims,
        caller,
        ip,
        rawBody,
        userAgent: ctx.get('User-Agent'),
        prefers: (...types: string[]) => ctx.accepts(types),
      });
    } catch (error) {
      if (bodySchema) await checker.recheck(bodySchema, body, error);
      throw error;
    }
  }

  const reply = bodySchema
    ? withBody(ctx, operation, uploads, (sent, bytes) =>
        check(bodySchema, sent).then((body) => handle(body, bytes)),
      )
    : handle(undefined);
  await sendReply(ctx, await reply);
}
