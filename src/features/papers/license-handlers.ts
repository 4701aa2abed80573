import type { Reply } from '../../contract/types.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { licenseJson } from '../../core/papers/queries.js';
import { horizonOf, readHeldLicenses } from '../../core/papers/license-states.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import { checkLink } from './check-link.js';
import { actOnLicense, putLicense } from './edit-license.js';
import { asManager, asOwner } from './editor.js';
import { listLicenseHistory } from './list-history.js';
import { renewLicense } from './renew-license.js';
import { undoEntry } from './undo-entry.js';

type Ids =
  | 'setLicense'
  | 'deleteLicense'
  | 'renewLicense'
  | 'checkLink'
  | 'listLicenseHistory'
  | 'listMyLicenses'
  | 'addMyLicense'
  | 'replaceMyLicense'
  | 'removeMyLicense'
  | 'listUserLicenses'
  | 'addUserLicense'
  | 'replaceUserLicense'
  | 'removeUserLicense'
  | 'removeLicensePhoto'
  | 'undoLicenseEntry';

export function licenseHandlers(services: Services): Handlers<Ids> {
  const { db } = services;
  const list = async ({ account: user }: StoredUser): Promise<Reply<'listMyLicenses'>> => ({
    status: 200,
    body: { licencias: await readHeldLicenses(db, horizonOf(services), user.usuario_id) },
  });

  return {
    async setLicense(request) {
      const saved = await putLicense(services, asOwner(request), 'first', request.body);
      return { status: 200, body: licenseJson.parse(saved) };
    },
    deleteLicense: (request) => actOnLicense(services, asOwner(request), 'first', 'remove'),
    renewLicense: async (request) => ({ status: 200, body: await renewLicense(services, request) }),
    checkLink: async ({ body }) => ({ status: 200, body: await checkLink(db, body) }),

    listMyLicenses: ({ caller }) => list(caller),
    addMyLicense: async (request) => ({
      status: 201,
      body: await putLicense(services, asOwner(request), 'new', request.body),
    }),
    replaceMyLicense: async (request) => ({
      status: 200,
      body: await putLicense(services, asOwner(request), request.params.id, request.body),
    }),
    removeMyLicense: (request) => actOnLicense(services, asOwner(request), request.params.id, 'remove'),

    listUserLicenses: async (request) => list(await readPerson(db, managerOf(request), request.params.id)),
    listLicenseHistory: async (request) => ({ status: 200, body: await listLicenseHistory(db, request) }),
    addUserLicense: async (request) => ({
      status: 201,
      body: await putLicense(services, asManager(request), 'new', request.body),
    }),
    replaceUserLicense: async (request) => ({
      status: 200,
      body: await putLicense(services, asManager(request), request.params.licenseId, request.body),
    }),
    removeUserLicense: (request) =>
      actOnLicense(services, asManager(request), request.params.licenseId, 'remove'),
    removeLicensePhoto: (request) =>
      actOnLicense(services, asManager(request), request.params.licenseId, 'dropPhoto'),
    undoLicenseEntry: (request) => undoEntry(services, request, 'license').then(() => ({ status: 204 })),
  };
}
