// What the office keeps about a person beyond the service's own fields: a note, and fields of its own.
import { sql } from 'slonik';
import { z } from 'zod';
import { inputSchemas } from '../../contract/document.js';
import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { jsonb } from '../../platform/sql.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import { announce } from '../webhooks/announce.js';
import { nextVersion, updateColumns } from './changes.js';
import { searchForm, withoutPunctuation } from './keys.js';
import type { StoredUser } from './queries.js';

export type OwnField = Schemas['OwnField'];

const request = inputSchemas.get('UpdateUserRequest')?.properties;
const ownField = request?.otrosDatos?.items?.properties;
export const NOTE_LIMITS = {
  note: request?.nota?.maxLength ?? 0,
  fields: request?.otrosDatos?.maxItems ?? 0,
  name: ownField?.nombre?.maxLength ?? 0,
  value: ownField?.valor?.maxLength ?? 0,
};

export const notesJson = z.object({ nota: z.string().nullable(), otros_datos: z.custom<OwnField[]>() });
export type Notes = z.infer<typeof notesJson>;

/** The notes of the row `u` of `users`. */
export const NOTES = sql.fragment`coalesce(
  (SELECT json_build_object('nota', note, 'otros_datos', fields) FROM office_notes WHERE user_id = u.id),
  '{"nota": null, "otros_datos": []}'
)`;

export interface NoteChanges {
  note?: string | null;
  /** A blank value removes its field. Those that are left out stay. */
  fields?: OwnField[];
}

/** Equal for two spellings of one heading. */
export const ownFieldKey = (name: string): string => searchForm(name).replace(/[^\p{L}\p{N}]/gu, '') || name;

function withFields(stored: OwnField[], changed: OwnField[]): OwnField[] {
  const fields = new Map([...stored, ...changed].map((field) => [ownFieldKey(field.nombre), field]));
  return [...fields.values()].filter(({ valor }) => valor);
}

/** Without punctuation, as a query is compared, so that "C101BKP" and "C 101 BKP" find the plate C-101BKP. */
const searchTextOf = (fields: OwnField[]): string =>
  fields.map(({ valor }) => withoutPunctuation(searchForm(valor))).join(' ');

/** For someone who is new, or whose change `saveNotes` has allowed. */
export async function writeNotes(tx: Queryable, userId: number, notes: Notes): Promise<void> {
  await tx.query(statement`
    INSERT INTO office_notes VALUES (${userId}, ${notes.nota}, ${jsonb(notes.otros_datos)}, ${searchTextOf(notes.otros_datos)})
    ON CONFLICT (user_id) DO UPDATE SET note = excluded.note, fields = excluded.fields, search_text = excluded.search_text`);
}

const TOO_MANY = fault(
  'not_allowed',
  `would give the person more than ${NOTE_LIMITS.fields} fields`,
  `Una persona puede tener hasta ${NOTE_LIMITS.fields} datos`,
);

/** For a user whom `tx` has locked. The events name what changed, and never hold its text. */
export async function saveNotes(
  tx: Queryable,
  stored: StoredUser,
  { note, fields }: NoteChanges,
  by: Actor,
): Promise<void> {
  if (note === undefined && !fields) return;
  const userId = stored.account.usuario_id;
  const { before } = await tx.one(
    sql.type(z.object({ before: notesJson }))`SELECT ${NOTES} AS before FROM users u WHERE id = ${userId}`,
  );
  const after = {
    nota: note === undefined ? before.nota : note || null,
    otros_datos: withFields(before.otros_datos, fields ?? []),
  };
  const differs = (name: keyof Notes): boolean =>
    JSON.stringify(before[name]) !== JSON.stringify(after[name]);
  permit(by, stored, {
    ...(note !== undefined && { note: differs('nota') }),
    ...(fields && { own_fields: differs('otros_datos') }),
  });
  if (after.otros_datos.length > NOTE_LIMITS.fields) throw invalidField('otrosDatos', TOO_MANY);
  const campos = (['nota', 'otros_datos'] as const).filter(differs);
  if (campos.length === 0) return;
  await writeNotes(tx, userId, after);
  await updateColumns(tx, userId, { version: nextVersion(stored) });
  await announce(tx, 'user.updated', userId, { campos });
  await recordEvent(tx, { ...by, kind: 'usuario_modificado', userId, detail: campos.join(', ') });
}
