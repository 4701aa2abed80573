import { Audit } from './admin/audit.js';
import { Catalogs } from './admin/catalogs.js';
import { Import } from './admin/import/import.js';
import { Imports } from './admin/import/imports.js';
import { Invite } from './admin/invite.js';
import { Mail } from './admin/mail.js';
import { Papers } from './admin/papers/papers.js';
import { Matrix, ToLicenses } from './manager/matrix/matrix.js';
import { Month } from './manager/month/month.js';
import { People } from './manager/people.js';
import { Person } from './manager/person.js';
import { Reviews } from './manager/reviews.js';
import { Statement } from './manager/statement.js';
import { Today } from './manager/today.js';
import type { Screen } from './screen.js';

export const MANAGER_SCREENS: Screen[] = [
  { path: '/today', View: Today, menu: ['Hoy', 'home'] },
  { path: '/reviews', View: Reviews, menu: ['Por revisar', 'check'] },
  { path: '/standings', View: Matrix, menu: ['Pilotos', 'list'] },
  { path: '/licenses', View: ToLicenses },
  { path: '/people', View: People, menu: ['Personas', 'people'] },
  { path: '/month', View: Month, menu: ['El mes', 'history'] },
  { path: '/people/:id', View: Person },
  { path: '/statements/:id', View: Statement },
];

export const ADMIN_SCREENS: Screen[] = [
  { path: '/people/new', View: Invite },
  { path: '/imports', View: Imports, menu: ['Importar', 'upload'] },
  { path: '/imports/:id', View: Import },
  { path: '/catalogs', View: Catalogs, menu: ['Departamentos', 'depot'] },
  { path: '/papers', View: Papers, menu: ['Papeles', 'folder'] },
  { path: '/mail', View: Mail, menu: ['Correo', 'mail'] },
  { path: '/audit', View: Audit, menu: ['Bitácora', 'history'] },
];
