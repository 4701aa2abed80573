import type { Request, Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { lockCaller } from '../../core/access/caller.js';
import { searchText, updateColumns } from '../../core/users/queries.js';
import type { Needs } from './needs.js';

export function updateMe({ db }: Needs, { body, claims }: Request<'updateMe'>): Promise<Schemas['Account']> {
  return db.transaction(async (tx) => {
    const { user } = await lockCaller(tx, claims);
    const { usuarioNombre = user.usuario_nombre, usuarioApellido = user.usuario_apellido } = body;
    await updateColumns(tx, user.usuario_id, {
      first_name: usuarioNombre,
      last_name: usuarioApellido,
      search_text: searchText({ ...user, usuario_nombre: usuarioNombre, usuario_apellido: usuarioApellido }),
      department_id: body.departamentoId,
      birth_date: body.usuarioFechaNacimiento && dayAsWritten(body.usuarioFechaNacimiento),
      phone: body.usuarioCelular,
      dpi: body.usuarioDpi,
      document_type_id: body.usuarioTipoDocumento,
      nit: body.usuarioNit,
      profile: body.profile && JSON.stringify(body.profile),
    });
    return (await lockCaller(tx, claims)).account;
  });
}
