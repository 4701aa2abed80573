// Whether messages reach the row `u` of `users`, and what they last brought.
import { sql } from 'slonik';

export const MAIL_REFUSED = sql.fragment`EXISTS (
  SELECT FROM mail m WHERE m.user_id = u.id AND m.refused_address = u.email_key)`;
export const NOT_ON_WHATSAPP = sql.fragment`false`;
export const IS_REACHABLE = sql.fragment`(u.email_key IS NOT NULL AND NOT ${MAIL_REFUSED})`;
export const REFUSED_IDS = sql.fragment`SELECT user_id FROM mail WHERE refused_address IS NOT NULL`;
export const REPLIES = sql.fragment`SELECT 0 AS user_id, '' AS text, now() AS written_at WHERE false`;
export const LAST_NOTICE = sql.fragment`(
  SELECT json_build_object('canal', 'correo', 'estado', 'enviado', 'fecha', m.finished_at)
  FROM mail m JOIN licenses l ON l.id = m.license_id AND l.expires_on = m.expires_on
  WHERE m.user_id = u.id AND m.state = 'sent' ORDER BY m.finished_at DESC LIMIT 1)`;
