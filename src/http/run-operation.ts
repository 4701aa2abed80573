import { Readable } from 'node:stream';
import proxyaddr from 'proxy-addr';
import type { Operation } from '../contract/schema.js';
import type { Download, OperationId } from '../contract/types.js';
import { etagOf } from '../contract/version.js';
import { admit } from '../core/access/caller.js';
import { recordRefusal, refusesPassword } from '../core/access/record-refusal.js';
import type { Handlers } from '../core/access/request.js';
import type { ApiServices } from '../core/services.js';
import { plainAddress } from '../platform/network.js';
import { readBody } from './read-body.js';
import { readParams } from './read-params.js';
import type { Context } from './state.js';

export interface Route {
  operation: Operation;
  pathParams: Record<string, unknown>;
}

interface AnyReply extends Partial<Download> {
  status: number;
  body?: unknown;
}

function send(ctx: Context, { status, body, content, filename }: AnyReply): void {
  if (ctx.state.operation?.sendsEtag) ctx.etag = etagOf((body as { version: number }).version);
  if (content) ctx.attachment(filename);
  // In this order, or Koa turns an empty 202 into a 204.
  ctx.body = content ? Readable.from(content, { objectMode: false }) : (body ?? null);
  ctx.status = status;
}

/** Who is asking, then what they sent, then the handler. */
export async function runOperation(
  services: ApiServices,
  handlers: Handlers,
  ctx: Context,
  { operation, pathParams }: Route,
): Promise<void> {
  const {
    checker,
    config: { trustProxy },
  } = services;
  const { id, parameters, paramsSchema, bodySchema } = operation;
  // Read first: a socket that has closed no longer knows its peer.
  const peer = ctx.socket.remoteAddress;
  const ip = (peer && (plainAddress(proxyaddr(ctx.req, trustProxy)) ?? plainAddress(peer))) ?? 'unknown';
  const { claims, caller } = await admit(
    services,
    operation,
    /^Bearer +(.+)$/i.exec(ctx.get('Authorization'))?.[1],
  );

  const params =
    parameters.length > 0 ? await checker.check(paramsSchema, readParams(ctx, operation, pathParams)) : {};
  const sent = bodySchema && (await readBody(ctx, operation));
  const body =
    bodySchema &&
    (await checker.check(bodySchema, sent).catch(async (error: unknown) => {
      if (refusesPassword(error))
        await recordRefusal(services, { kind: 'password_rechazado', userId: claims?.usuario_id, ip });
      throw error;
    }));

  // The validators have just proved what the handler's own type says.
  const handler = handlers[id as OperationId] as (request: object) => Promise<AnyReply>;
  try {
    send(
      ctx,
      await handler({
        body,
        params,
        claims,
        caller,
        ip,
        rawBody: ctx.request.body,
        userAgent: ctx.get('User-Agent'),
        prefers: (...types: string[]) => ctx.accepts(types),
      }),
    );
  } catch (error) {
    if (bodySchema) await checker.recheck(bodySchema, body, error);
    throw error;
  }
}
