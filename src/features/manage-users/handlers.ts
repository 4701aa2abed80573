import type { Schemas } from '../../contract/types.js';
import { lockPerson, type Manager, managerOf, readPerson, seenBy } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { horizonOf } from '../../core/papers/license-states.js';
import type { Services } from '../../core/services.js';
import { saveNotes } from '../../core/users/notes.js';
import { findUserByCode } from '../../core/users/queries.js';
import { callOffLeaving, eraseUser } from '../../core/users/remove-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { addPerson, inviteWaitingUsers, resendInvitation } from './invite-user.js';
import { putEmployee } from './put-employee.js';
import { readUserDetail } from './queries.js';
import { resetAccess } from './reset-access.js';
import { updatePerson } from './update-user.js';

type Ids =
  | 'getUser'
  | 'inviteUser'
  | 'resendInvitation'
  | 'inviteWaitingUsers'
  | 'resetUserAccess'
  | 'updateUser'
  | 'deleteUser'
  | 'getEmployee'
  | 'putEmployee';

export function userHandlers(services: Services): Handlers<Ids> {
  const { db } = services;
  const detailOf = (tx: Queryable, { by }: Manager, id: number): Promise<Schemas['UserDetail']> =>
    readUserDetail(tx, horizonOf(services), id, by);

  return {
    async getUser(request) {
      await readPerson(db, managerOf(request), request.params.id);
      return { status: 200, body: await detailOf(db, managerOf(request), request.params.id) };
    },

    inviteUser: (request) =>
      db.transaction(async (tx) => {
        const userId = await addPerson(tx, services, managerOf(request), request.body);
        return { status: 201, body: await detailOf(tx, managerOf(request), userId) };
      }),
    resendInvitation: (request) => resendInvitation(services, request).then(() => ({ status: 202 })),
    inviteWaitingUsers: async (request) => ({
      status: 202,
      body: await inviteWaitingUsers(db, managerOf(request)),
    }),
    resetUserAccess: (request) => resetAccess(services, request).then(() => ({ status: 202 })),

    updateUser: (request) =>
      db.transaction(async (tx) => {
        const [manager, { params, body }] = [managerOf(request), request];
        const person = await lockPerson(tx, manager, params.id, params);
        await updatePerson(tx, services, person, body, manager.by);
        await saveNotes(tx, person, { note: body.nota, fields: body.otrosDatos ?? undefined }, manager.by);
        if (body.anularBaja) await callOffLeaving(tx, services.calendar, person, manager.by);
        return { status: 200, body: await detailOf(tx, manager, params.id) };
      }),

    deleteUser: (request) =>
      db.transaction(async (tx) => {
        const [manager, { params }] = [managerOf(request), request];
        await eraseUser(tx, services, await lockPerson(tx, manager, params.id, params), manager.by);
        return { status: 204 };
      }),

    async getEmployee(request) {
      const { account } = await seenBy(db, managerOf(request), await findUserByCode(db, request.params.code));
      return { status: 200, body: await detailOf(db, managerOf(request), account.usuario_id) };
    },

    putEmployee: (request) =>
      db.transaction(async (tx) => {
        const { userId, isNew, left } = await putEmployee(tx, services, request);
        const detail = await detailOf(tx, managerOf(request), userId);
        return { status: isNew ? 201 : 200, body: { ...detail, sin_aplicar: left } };
      }),
  };
}
