// The words that a list has in place of a paper's date, such as "EN TRÁMITE". They warn, and bar nobody.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';

export const remarkJson = z.object({
  isLicense: z.boolean(),
  typeId: z.int(),
  name: z.string(),
  words: z.string(),
});
export type Remark = z.infer<typeof remarkJson>;
export const remarksJson = z.array(remarkJson);

/** The `typeId` of a license whose type the list does not give. */
export const ANY_TYPE = 0;

/** The remarks on the row `u` of `users`. A remark ends once its paper gets a new card, is removed or is confirmed. */
export const REMARKS = sql.fragment`to_json(ARRAY(
  SELECT json_build_object('isLicense', is_license, 'typeId', type_id, 'words', words, 'since', since, 'name', CASE
    WHEN is_license THEN concat_ws(' ', 'Licencia', (SELECT name FROM license_types WHERE id = said.type_id))
    ELSE (SELECT name FROM paper_types WHERE id = said.type_id)
  END) FROM paper_remarks said WHERE user_id = u.id
    AND (is_license OR EXISTS (SELECT FROM paper_types WHERE id = said.type_id AND retired_on IS NULL))
    AND NOT EXISTS (
      SELECT FROM license_history later WHERE user_id = u.id AND id > said.after_entry AND NOT is_claim
        AND (effect IN ('begins', 'ends') OR (confirmed AND actor_kind <> 'import' AND change <> 'rechazada'))
        AND (paper_type_id IS NULL) = said.is_license AND said.type_id IN (later.type_id, ${ANY_TYPE})
    )
  ORDER BY NOT is_license, type_id
))`;

/** As the contract's `PaperRemarks`. */
export const shownRemarks = (remarks: Remark[]): string[] =>
  remarks.map(({ name, words }) => `${name}: ${words}`);

/** For a user whom `tx` has locked or made, after the list's papers are stored. Empty words remove a remark. */
export async function saveRemark(tx: Queryable, userId: number, remark: Omit<Remark, 'name'>): Promise<void> {
  const { isLicense, typeId, words } = remark;
  tx.noteChange({ userId });
  await tx.query(
    words
      ? statement`
        INSERT INTO paper_remarks
        SELECT ${userId}, ${isLicense}, ${typeId}, ${words}, coalesce(max(id), 0), ${instant(new Date())}
        FROM license_history WHERE user_id = ${userId}
        ON CONFLICT (user_id, is_license, type_id) DO UPDATE SET words = excluded.words, after_entry = excluded.after_entry,
          since = CASE paper_remarks.after_entry WHEN excluded.after_entry THEN paper_remarks.since ELSE excluded.since END`
      : statement`DELETE FROM paper_remarks WHERE user_id = ${userId} AND is_license = ${isLicense} AND type_id = ${typeId}`,
  );
}
