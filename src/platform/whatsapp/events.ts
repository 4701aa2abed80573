// Reads what Meta posts to us.
import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { DAY, fromNow, SECOND } from '../timing.js';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export const isSameSecret = (given: string, ours: string): boolean =>
  timingSafeEqual(digest(given), digest(ours));

export const isSigned = (body: Uint8Array, signature: string, appSecret: string): boolean =>
  isSameSecret(
    signature.toLowerCase(),
    `sha256=${createHmac('sha256', appSecret).update(body).digest('hex')}`,
  );

/** Postgres stores neither a NUL nor half of a surrogate pair. */
const text = z.string().transform((value) => value.replace(/[\0\p{Cs}]/gu, ''));
const optional = <T>(schema: z.ZodType<T>): z.ZodType<T | undefined> => schema.optional().catch(undefined);

/** An item that does not fit is left out. Refusing the request would make Meta repeat its whole body for a week. */
const listOf = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z
    .array(z.unknown())
    .catch([])
    .transform((items) => items.flatMap((one) => item.safeParse(one).data ?? []));

/** Meta repeats an event for seven days, so a time outside those is taken as now. */
const moment = z.coerce
  .number()
  .catch(0)
  .transform((seconds) => {
    const at = new Date(seconds * SECOND);
    return at > fromNow(-8 * DAY) && at < new Date() ? at : new Date();
  });

/** What `sendMessage` gave as the callback data. Earlier releases gave the id alone. */
const callback = z
  .string()
  .transform((data) => ({ id: data.split('.')[0] ?? '', post: Number(data.split('.')[1] ?? 0) }))
  .pipe(z.object({ id: z.guid(), post: z.int32() }));

const status = z
  .object({
    status: z.enum(['sent', 'delivered', 'read', 'failed']),
    biz_opaque_callback_data: callback,
    timestamp: moment,
    recipient_id: optional(text),
    recipient_user_id: optional(text),
    errors: listOf(z.object({ code: z.int(), error_subcode: optional(z.int()), title: optional(text) })),
  })
  .transform(({ biz_opaque_callback_data: about, ...rest }) => ({ about, ...rest }));

const captioned = optional(z.object({ caption: optional(text) }));
const content = z.object({
  type: text,
  text: optional(z.object({ body: text })),
  button: optional(z.object({ text: optional(text), payload: optional(text) })),
  image: captioned,
  video: captioned,
  document: captioned,
});

/** An edit is read as the message after the edit. Meta's notice of a new number gets the type `number-change`. */
const inbound = content
  .extend({
    id: text,
    timestamp: moment,
    from: optional(text),
    from_user_id: optional(text),
    edit: optional(z.object({ message: content })),
    system: optional(z.object({ type: text, wa_id: optional(z.string().regex(/^\d{7,15}$/)) })),
  })
  .transform(({ id, timestamp, from, from_user_id, edit, system, ...own }) => {
    const { type, text, button, image, video, document } = edit?.message ?? own;
    const words = [text?.body, button?.text, button?.payload, (image ?? video ?? document)?.caption];
    const isChange = system?.type === 'user_changed_number';
    return {
      ...{ id, timestamp, from, from_user_id },
      type: isChange ? 'number-change' : type,
      words: words.flatMap((one) => one ?? []),
      newNumber: isChange && system.wa_id ? `+${system.wa_id}` : undefined,
    };
  });

export type Status = z.infer<typeof status>;
export type Inbound = z.infer<typeof inbound>;

const update = z.object({
  value: z.object({
    metadata: optional(z.object({ phone_number_id: z.string() })),
    statuses: listOf(status),
    messages: listOf(inbound),
  }),
});
const envelope = z.object({ entry: listOf(z.object({ changes: listOf(update) })) });

/** An account may have other numbers, whose events come to the same address and are not ours. */
export function readEvents(body: unknown, phoneId: string): { statuses: Status[]; messages: Inbound[] } {
  const values = (envelope.safeParse(body).data?.entry ?? [])
    .flatMap(({ changes }) => changes.map(({ value }) => value))
    .filter(({ metadata }) => (metadata?.phone_number_id ?? phoneId) === phoneId);
  return {
    statuses: values.flatMap(({ statuses }) => statuses),
    messages: values.flatMap(({ messages }) => messages),
  };
}
