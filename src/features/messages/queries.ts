import { sql } from 'slonik';
import { z } from 'zod';
import { OFFICE_VOUCHES, PHONE_IS_WRONG, WHATSAPP_IS_ON } from '../../core/outbox/channels.js';
import { refusalAt } from '../../core/outbox/history.js';
import { MAIL_REFUSED, NOT_ON_WHATSAPP } from '../../core/reports/unreachable.js';
import type { Queryable } from '../../platform/postgres/database.js';

const refusalsRow = z.object({
  correo_rechazado: z.boolean(),
  pendiente_rechazado: z.boolean(),
  sin_whatsapp: z.boolean(),
  whatsapp_motivo: z.string().nullable(),
});

export const findRefusals = (
  db: Queryable,
  userId: number,
  pendingKey: string,
): Promise<z.infer<typeof refusalsRow> | null> =>
  db.maybeOne(sql.type(refusalsRow)`
    SELECT ${MAIL_REFUSED} AS correo_rechazado, ${NOT_ON_WHATSAPP} AS sin_whatsapp,
      ${refusalAt(sql.fragment`${pendingKey}`)} IS NOT NULL AS pendiente_rechazado,
      CASE WHEN NOT ${WHATSAPP_IS_ON} THEN 'Los avisos por WhatsApp no están activados'
        WHEN u.phone IS NULL THEN 'Falta su número de celular'
        WHEN ${PHONE_IS_WRONG} THEN 'Su número de celular consta como equivocado. Corríjalo, o avise a su encargado'
        WHEN fn_whatsapp_number(u.phone) IS NULL THEN 'Su número de celular está incompleto'
        WHEN ${OFFICE_VOUCHES} IS NOT TRUE THEN 'Falta que la oficina acepte su cuenta' END AS whatsapp_motivo
    FROM users u WHERE id = ${userId}`);
