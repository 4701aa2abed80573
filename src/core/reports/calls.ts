import { sql } from 'slonik';
import { z } from 'zod';
import { jsonInstant } from '../../platform/postgres/database.js';

/** The most days by which a call may postpone the next one. */
export const LONGEST_WAIT = 30;

export const callJson = z.object({
  llamada_id: z.int(),
  fecha: jsonInstant,
  resultado: z.enum(['sin_respuesta', 'avisado', 'promete', 'numero_equivocado']),
  nota: z.string().nullable(),
  volver_el: z.string().nullable(),
  autor_id: z.int().nullable(),
  autor_nombre_completo: z.string().nullable(),
  clave_api: z.string().nullable(),
});

/** The row `c` of `calls`, as the contract's `Call`. */
export const CALL_JSON = sql.fragment`json_build_object(
  'llamada_id', c.id, 'fecha', c.created_at, 'resultado', c.outcome, 'nota', c.note, 'volver_el', c.return_on,
  'autor_id', (SELECT id FROM users WHERE id = c.author_id), 'clave_api', c.api_key,
  'autor_nombre_completo', (SELECT first_name || ' ' || last_name FROM users WHERE id = c.author_id)
)`;

export const CALL_OUTCOMES: Record<z.infer<typeof callJson>['resultado'], string> = {
  sin_respuesta: 'no contestó',
  avisado: 'se le avisó',
  promete: 'promete renovar',
  numero_equivocado: 'número equivocado',
};
