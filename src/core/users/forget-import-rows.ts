import { sql } from 'slonik';
import { z } from 'zod';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { findFormerValues } from '../audit/queries.js';
import { identitiesOf } from './identities.js';
import type { StoredUser } from './queries.js';

const identifying = z.object({
  usuario_correo: z.string().nullish(),
  usuario_dpi: z.string().nullish(),
  codigo_empleado: z.string().nullish(),
});

/** Blanks the rows of import reports that are about a person, under any address, DPI or code that they have had. */
export async function forgetImportRows(tx: Queryable, { account }: StoredUser): Promise<void> {
  const identities = [account, ...(await findFormerValues(tx, account.usuario_id))]
    .map((values) => identifying.parse(values))
    .flatMap(({ usuario_correo: email, usuario_dpi: dpi, codigo_empleado: code }) =>
      identitiesOf({ email, dpi, code }),
    );
  // Rows that were stored before they had digests are compared here, since lower() depends on the database's locale.
  const undigested = await tx.any(sql.type(z.object({ email: z.string() }))`
    SELECT DISTINCT email FROM import_rows WHERE identities = '{}' AND user_id IS NULL AND email <> ''`);
  const spellings = undigested
    .filter((row) => identitiesOf(row).some((digest) => identities.includes(digest)))
    .map(({ email }) => email);
  await tx.query(statement`
    UPDATE import_rows SET name = '', email = '', causes = '[]', identities = '{}', reading = NULL, cells = NULL,
      user_id = NULL, mentions = '{}', erased = true
    WHERE user_id = ${account.usuario_id} OR ${account.usuario_id} = ANY (mentions) OR identities && ${sql.array(identities, 'text')}
      OR (user_id IS NULL AND email = ANY (${sql.array(spellings, 'text')}))`);
}
