// The two things that a text can mean to the service. Anything else is for a manager to read.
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

const wordsOf = (text: string): string =>
  searchKey(text.replaceAll('#', ' numero '))
    .replace(/[^a-z0-9]+/g, ' ')
    .replace(COURTESY, ' ')
    .replace(/ +/g, ' ')
    .trim();

/** Whether a person's text withdraws their consent. */
export function asksToStop(text: string): boolean {
  const words = wordsOf(text);
  return REQUESTS.some((request) => request.test(words));
}

const PHONE = '(numero|num|nro|telefono|celular|cel|contacto|persona|whatsapp)';
const MISTAKEN = '(e[qk]u?i[vb]ocad[oa]s?|incorrect[oa]|errone[oa])';
/** A driver who writes of a mistake in a paper or a photo is still the right person. */
const ABOUT_A_PAPER = /\b(licencia|dpi|cui|nit|foto|puse|escribi|anote)\b/;
const OPENS_WITH_IT = new RegExp(`^(${PHONE}|no) ${MISTAKEN}\\b(?! (de|del|en)\\b)`);

const MISTAKES = [
  new RegExp(`(?<!no es (un |el )?)\\b${PHONE} (es |esta )?${MISTAKEN}\\b`),
  new RegExp(
    `^(disculpe |perdon )?(creo que )?(esta |estan )?${MISTAKEN}$|\\bno (lo|la) conozco\\b|\\bya no (tiene|usa) este ${PHONE}\\b|\\bwrong (number|person)\\b`,
  ),
  new RegExp(`\\bse (equivoco|equivocaron|confundio|confundieron) de ${PHONE}\\b`),
];

/** Whether whoever has the phone says that they are not one of the people with these names. */
export function saysWrongNumber(text: string, names: string[]): boolean {
  const words = wordsOf(text);
  const ownNames = names
    .flatMap((name) => wordsOf(name).split(' '))
    .filter((word) => word.length > 2 && !/^(del|los|las)$/.test(word));
  const him = `(ningun |ninguna |don |dona |el senor |la senora )?(${[...ownNames, 'es[ae] (persona|senora?)'].join('|')})\\b`;
  const denial = new RegExp(
    `\\b(no (soy|me llamo|conozco al?|vive|es (el|su) ${PHONE} de)|${PHONE} (ya )?no (es de|(le )?pertenece a)|aqui no hay) ${him}`,
  );
  return (
    denial.test(words) ||
    OPENS_WITH_IT.test(words) ||
    (!ABOUT_A_PAPER.test(words) && MISTAKES.some((mistake) => mistake.test(words)))
  );
}
