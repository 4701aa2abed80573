import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { readCatalogs } from '../../core/catalogs/queries.js';
import type { Services } from '../../core/services.js';
import { catalogEditor } from './edit-catalog.js';
import { findDepartmentUse } from './queries.js';

type Ids =
  'getCatalogs' | 'listDepartments' | `${'add' | 'replace' | 'remove'}${'Department' | 'LicenseType'}`;

export function catalogHandlers(services: Services): Handlers<Ids> {
  const { db } = services;
  const departments = catalogEditor(services, 'departamentos');
  const types = catalogEditor(services, 'tipos_licencia');
  return {
    getCatalogs: async () => ({ status: 200, body: await readCatalogs(db) }),
    listDepartments: async () => ({ status: 200, body: { departamentos: await findDepartmentUse(db) } }),

    addDepartment: async (request) => ({
      status: 201,
      body: await departments.add(request.body, managerOf(request).by),
    }),
    replaceDepartment: async (request) => ({
      status: 200,
      body: await departments.replace(request.params.id, request.body, managerOf(request).by),
    }),
    removeDepartment: (request) =>
      departments.remove(request.params.id, managerOf(request).by).then(() => ({ status: 204 })),

    addLicenseType: async (request) => ({
      status: 201,
      body: await types.add({ descripcion: null, ...request.body }, managerOf(request).by),
    }),
    replaceLicenseType: async (request) => ({
      status: 200,
      body: await types.replace(
        request.params.id,
        { descripcion: null, ...request.body },
        managerOf(request).by,
      ),
    }),
    removeLicenseType: (request) =>
      types.remove(request.params.id, managerOf(request).by).then(() => ({ status: 204 })),
  };
}
