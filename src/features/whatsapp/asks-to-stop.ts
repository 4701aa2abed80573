import { searchKey } from '../../platform/text.js';

const COURTESY =
  /\b(por favor|porfavor|porfa|muchas gracias|gracias|hola|buen[oa]s (dias|tardes|noches)|buenas)\b/g;
const MESSAGES =
  '(mas |estos |sus |los |el )*(mensajes?|avisos?|recordatorios?|notificaciones|whatsapp|nada)';

/** "Baja" is also a dismissal and a sick leave, so it counts alone or in a request, and not within any sentence. */
const REQUESTS = [
  /^(baja|de baja|dar de baja|stop|alto|parar|pare|detener|cancelar|salir|basta|unsubscribe|no mas|no molestar)$/,
  /^(quiero |deseo |solicito )?(la baja|darme de baja|(denme|deme|dame) de baja|desuscribirme|cancelar (la )?suscripcion)$/,
  new RegExp(`^(baja de |cancelar |detener |no )${MESSAGES}$`),
  new RegExp(`\\bno (quiero|deseo) (recibir )?${MESSAGES}\\b`),
  new RegExp(`\\b(no me (mand|envi)(en|e|es)|(dejen|deje|deja) de (mandar|enviar)(me)?) ${MESSAGES}\\b`),
  /\b(no me (escriban?|escribas|molesten?)|(dejen|deje|deja) de (escribir|molestar)(me)?)( mas)?$/,
];

/** Whether a person's text withdraws their consent. */
export function asksToStop(text: string): boolean {
  const words = searchKey(text)
    .replace(/[^a-z0-9]+/g, ' ')
    .replace(COURTESY, ' ')
    .replace(/ +/g, ' ')
    .trim();
  return REQUESTS.some((request) => request.test(words));
}
