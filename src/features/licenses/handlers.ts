import { lockCaller } from '../../core/access/caller.js';
import type { Handlers } from '../../core/access/request.js';
import { licenseColumns, removeLicenses, saveLicense } from '../../core/licenses/queries.js';
import type { Services } from '../../core/services.js';

export function licenseHandlers({ db, scheduler }: Services): Handlers<'setLicense' | 'deleteLicense'> {
  return {
    setLicense: ({ body, claims }) =>
      db.transaction(async (tx) => {
        await lockCaller(tx, claims);
        return {
          status: 200,
          body: await saveLicense(tx, scheduler, claims.usuario_id, licenseColumns(body)),
        };
      }),

    deleteLicense: ({ claims }) =>
      db.transaction(async (tx) => {
        await lockCaller(tx, claims);
        await removeLicenses(tx, scheduler, claims.usuario_id);
        return { status: 204 };
      }),
  };
}
