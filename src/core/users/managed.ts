// A person as their managers see them.
import { sql } from 'slonik';
import { z } from 'zod';
import { isoInstant } from '../../platform/postgres/database.js';
import { SUPERVISED, USER_COLUMNS, userRow } from './queries.js';

export const managedRow = userRow.extend({
  usuario_rol_id: z.int(),
  correo_verificado: z.boolean(),
  deshabilitado: z.boolean(),
  creado_en: isoInstant,
  departamentos_supervisados: z.array(z.int()),
  version: z.int(),
  codigo_empleado: z.string().nullable(),
  puesto_id: z.int().nullable(),
  aceptado: z.boolean(),
});

/** The row `u` of `users`, as the contract's `ManagedUser`. */
export const MANAGED_COLUMNS = sql.fragment`
  ${USER_COLUMNS}, u.role_id AS usuario_rol_id, u.email_verified AS correo_verificado, u.disabled AS deshabilitado,
  u.created_at AS creado_en, ${SUPERVISED} AS departamentos_supervisados, u.version,
  u.employee_code AS codigo_empleado, u.job_id AS puesto_id, u.accepted_at IS NOT NULL AS aceptado`;
