import { api, call, ifMatch, type Schemas } from '../../lib/api.js';

/** A form passes the version that it opened with. A button leaves `header` out, and sends the version on screen. */
export const updatePerson = (
  person: Pick<Schemas['UserDetail'], 'usuario_id' | 'version'>,
  body: Schemas['UpdateUserRequest'],
  header = ifMatch(person.version),
): Promise<Schemas['UserDetail']> =>
  call(api.PATCH('/api/users/{id}', { params: { path: { id: person.usuario_id }, header }, body }));
