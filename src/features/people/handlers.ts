import { readPage } from '../../contract/page.js';
import { departmentsOf, managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { findPeople, type PeopleFilter } from './queries.js';

export function peopleHandlers({ db }: Services): Handlers<'listUsers'> {
  return {
    async listUsers(request) {
      const { params } = request;
      const filter: PeopleFilter = {
        departments: departmentsOf(managerOf(request), params.departamentoId),
        text: params.q,
        disabled: params.deshabilitado,
        unlicensed: params.sinLicencia,
        // A search is never sorted by surname, since that could not stop early at a full page.
        bySurname: params.orden === 'apellido' && !params.q,
      };
      const { rows, next } = await readPage(
        params.limit,
        (size) => findPeople(db, filter, params.cursor, size),
        (user) => user.usuario_id,
      );
      return { status: 200, body: { usuarios: rows, siguiente: next } };
    },
  };
}
