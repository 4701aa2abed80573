import type { Schemas } from '../../contract/types.js';
import { requireLicense } from '../../core/licenses/queries.js';
import { findLinkOwner } from '../../core/users/link-owner.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** A link may be forwarded, so it shows no more than its holder needs to recognize the license. */
export async function checkLink(
  db: Queryable,
  { token, tipo: kind }: Schemas['CheckLinkRequest'],
): Promise<Schemas['LinkSubject']> {
  const { owner, licenseId } = await findLinkOwner(db, { token, kind });
  const { usuario_id: userId, usuario_nombre, usuario_apellido } = owner.account;
  const license = licenseId === null ? null : await requireLicense(db, userId, licenseId);
  return {
    usuario_nombre,
    usuario_apellido,
    licencia: license && {
      licencia_tipo_nombre: license.type_name,
      licencia_numero_final: Array.from(license.number).slice(-4).join(''),
      licencia_fecha_vencimiento: license.expires_on,
      version: license.version,
    },
  };
}
