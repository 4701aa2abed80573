import { readCatalogs } from '../core/catalogs/queries.js';
import { ADMINISTRATOR } from '../core/catalogs/roles.js';
import { COMMAND } from '../core/policy/actor.js';
import { createUser } from '../core/users/create-user.js';
import { readPassword } from './read-password.js';
import { withServices } from './run.js';

export interface AdminOptions {
  login: string;
  email: string;
  firstName: string;
  lastName: string;
  department?: string;
}

export async function createAdmin({
  login,
  email,
  firstName,
  lastName,
  department,
}: AdminOptions): Promise<void> {
  const password = await readPassword();
  await withServices(async (services) => {
    const { db, checker } = services;
    const form = await checker.check('RegisterRequest', {
      usuarioLogin: login,
      usuarioCorreo: email,
      usuarioPassword: password,
      usuarioNombre: firstName,
      usuarioApellido: lastName,
      departamentoId:
        department === undefined ? (await readCatalogs(db)).departamentos[0]?.id : Number(department),
      usuarioRolId: ADMINISTRATOR,
    });
    const { user } = await createUser(services, form, { by: COMMAND, grantsRole: true });
    console.log(`Created administrator ${form.usuarioLogin} (usuario_id ${user.usuario_id})`);
  });
}
