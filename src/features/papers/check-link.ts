import type { Schemas } from '../../contract/types.js';
import { heldLicense, readLicenses } from '../../core/papers/read-papers.js';
import { findLinkOwner } from '../../core/users/link-owner.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** A link may be forwarded, so it shows no more than its holder needs to recognize the license. */
export async function checkLink(
  db: Queryable,
  { token, tipo: kind }: Schemas['CheckLinkRequest'],
): Promise<Schemas['LinkSubject']> {
  const { owner, licenseId } = await findLinkOwner(db, { token, kind });
  const { usuario_id: userId, usuario_nombre, usuario_apellido } = owner.account;
  const held = licenseId === null ? null : heldLicense(await readLicenses(db, userId), licenseId);
  return {
    usuario_nombre,
    usuario_apellido,
    tiene_password: owner.password_hash !== NO_PASSWORD,
    licencia: held && {
      licencia_tipo_nombre: held.latest.type_name,
      licencia_numero_final: Array.from(held.latest.number).slice(-4).join(''),
      licencia_fecha_vencimiento: held.latest.expires_on,
      vencimiento_aceptado: held.paper.accepted?.expires_on ?? null,
      por_revisar: held.paper.claim !== null,
      version: held.paper.version,
    },
  };
}
