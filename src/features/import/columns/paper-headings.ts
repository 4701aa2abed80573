// The headings that name a kind of paper, or one type of license, however they are spelled or shortened.
import {
  LICENSE_PARTS,
  licenseHeading,
  PAPER_PARTS,
  paperHeading,
} from '../../../core/reports/sheet-headings.js';
import { isSlipOf } from '../../../platform/text.js';
import type { Field } from '../fields.js';
import type { Office } from '../office.js';
import type { Meaning } from './headings.js';
import { FIT, ideasOfWord, keyOf, soundOf, wordsOf } from './vocabulary.js';

const ISSUE = /^(emi[st]|exped|ult|realiz|hech[oa]|desde|tramitad|extendid|obten|issue)/;
const NEXT = /^(prox|siguiente|vencer)/;
/** An appointment for a paper, say, is not that paper. */
const ABOUT_IT = /^(citas?$|program|agend|solicit|entreg|pag[oa]|result)/;
/** Many kinds have one of these in their name, so none of them says which is meant. */
const COMMON =
  /^(tarjetas?|antecedentes?|examen(es)?|pruebas?|test|carnet?|constancia|certificado|curso|registro|permiso)$/;
const MOTORCYCLE = /^moto(s|cicletas?)?$/;

const has = (word: string, ...ideas: string[]): boolean =>
  ideasOfWord(word).some((idea) => ideas.includes(idea));
const saysExpiry = (word: string): boolean =>
  NEXT.test(word) || (!ISSUE.test(word) && has(word, 'expiry', 'maybeExpiry'));
/** Whether a word only says what sort of value a column holds, as "fecha" does, and not which paper it is of. */
const isRole = (word: string): boolean =>
  saysExpiry(word) ||
  ISSUE.test(word) ||
  ideasOfWord(word).every((idea) => /^(filler|date|number|person)$/.test(idea));

/** "Última renovación" is past, and "último vencimiento" is not. */
const saysIssue = (words: string[]): boolean =>
  words.some((word) => ISSUE.test(word)) &&
  !words.some((word) => NEXT.test(word) || (has(word, 'expiry') && !ISSUE.test(word)));

type Typed = { field: Field; typeId: number; name: string; key: string }[];
const listed = new WeakMap<Office, Typed>();

/** Each typed field of this office, under the heading that the whole sheet gives it. */
export function typedFields(office: Office): Typed {
  const each = <Part extends Field>(
    parts: Record<Part, string>,
    headingOf: (name: string, part: Part) => string,
    typeId: number,
    name: string,
  ): Typed =>
    (Object.keys(parts) as Part[]).map((field) => ({
      field,
      typeId,
      name: headingOf(name, field),
      key: keyOf(headingOf(name, field)),
    }));
  const all = listed.get(office) ?? [
    ...office.kinds.flatMap(({ id, name }) => each(PAPER_PARTS, paperHeading, id, name)),
    ...office.catalogs.tipos_licencia.flatMap(({ id, nombre }) =>
      each(LICENSE_PARTS, licenseHeading, id, nombre),
    ),
  ];
  listed.set(office, all);
  return all;
}

/** Reads a heading that names one type of license: "Vence licencia moto (M)", "Moto vence" or "No. de licencia B". */
export function licenseMeaning(heading: string, { catalogs }: Office): Meaning | undefined {
  const words = wordsOf(heading);
  const typeOf = (word: string, at: number): number[] =>
    catalogs.tipos_licencia.flatMap(({ id, nombre, descripcion }) => {
      const name = keyOf(nombre).replace(/^tipo/, '');
      if (MOTORCYCLE.test(word)) return name === 'm' || /^moto/i.test(descripcion ?? nombre) ? id : [];
      // "Licencia a vencer" and "Licencia e identificación" name no type.
      const isApart = words
        .slice(at + 1)
        .every((next) => (saysExpiry(next) && next !== 'vencer') || MOTORCYCLE.test(next));
      return word === name &&
        isApart &&
        words.some((other) => has(other, 'license') || MOTORCYCLE.test(other))
        ? id
        : [];
    });
  const types = words.map(typeOf);
  const [typeId, ...others] = new Set(types.flat());
  const rest = words.filter((_, at) => types[at]?.length === 0);
  if (typeId === undefined || others.length > 0 || saysIssue(rest)) return undefined;
  if (!rest.every((word) => isRole(word) || has(word, 'license', 'type'))) return undefined;
  if (rest.some(saysExpiry)) return { fields: ['otraLicenciaVence'], typeId, fit: FIT.good };
  const isNumber = rest.some((word) => has(word, 'number')) && rest.some((word) => has(word, 'license'));
  return {
    fields: [isNumber ? 'otraLicenciaNumero' : 'otraLicenciaVence'],
    typeId,
    fit: isNumber ? FIT.good : FIT.fair,
  };
}

/** "T." is "tarjeta", "doping" is "antidoping", and "policiales" is "policiacos". */
const standsFor = (word: string, whole: string): boolean =>
  whole.startsWith(word) ||
  (word.length > 4 &&
    (whole.endsWith(word) ||
      word.slice(0, 6) === whole.slice(0, 6) ||
      isSlipOf(soundOf(word), soundOf(whole))));

/** Whether a heading has a word that tells this kind from others. */
export const mentions = (heading: string, kindName: string): boolean =>
  wordsOf(kindName)
    .filter((whole) => whole.length > 3 && !COMMON.test(whole) && !isRole(whole))
    .some((whole) => wordsOf(heading).some((word) => word.length > 3 && standsFor(word, whole)));

function matchOf(heading: string, kindName: string): { score: number; rest: string[]; isPlain: boolean } {
  const words = wordsOf(heading);
  const name = wordsOf(kindName).filter((word) => !/^(de|del|la|el|los|y|a|para)$/.test(word));
  const isWhole = keyOf(kindName).length > 5 && keyOf(heading).includes(keyOf(kindName));
  const isOfName = (word: string): boolean =>
    name.some((whole) => whole === word || (standsFor(word, whole) && !isRole(word))) ||
    (isWhole && !isRole(word) && (keyOf(kindName).includes(word) || word.includes(keyOf(kindName))));
  const [own, rest] = [words.filter(isOfName), words.filter((word) => !isOfName(word))];
  const found = name.filter((whole) => isWhole || own.some((word) => standsFor(word, whole)));
  const telling = found.filter(
    (whole) =>
      !COMMON.test(whole) && !isRole(whole) && own.some((word) => word.length > 2 && standsFor(word, whole)),
  );
  const isPlain = rest.every((word) => isRole(word) || COMMON.test(word) || ABOUT_IT.test(word));
  // With words of its own, a heading must hold the whole name: "Seguro médico" is no "Examen médico".
  const fits =
    (found.length === name.length && own.some((word) => word.length > 1)) || (isPlain && telling.length > 0);
  return {
    score: fits ? 2 * found.length + Number(isPlain) - (name.length - found.length) / 10 : 0,
    rest,
    isPlain,
  };
}

/** A fit below `good` must be borne out by the column's cells. */
export function paperMeaning(heading: string, { kinds }: Pick<Office, 'kinds'>): Meaning | undefined {
  const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;
  // A name is also whole without what it has in brackets.
  const [best, second] = kinds
    .flatMap((kind) =>
      [kind.name, kind.name.replace(/ \(.*/, '')]
        .map((name) => ({ kind, ...matchOf(heading, name) }))
        .sort(byScore)
        .slice(0, 1),
    )
    .sort(byScore);
  if (!best?.score || best.score === second?.score) return undefined;
  const { kind, rest, isPlain } = best;
  if (rest.some((word) => ABOUT_IT.test(word) || (!kind.expires && NEXT.test(word))))
    return { fields: [], typeId: kind.id, fit: FIT.doubtful };
  const isDated = rest.some((word) => saysExpiry(word) || ISSUE.test(word));
  if (!isDated && isPlain && rest.some((word) => has(word, 'number')))
    return { fields: ['papelNumero'], typeId: kind.id, fit: FIT.good };
  const field = saysIssue(rest) || (!isDated && !kind.expires) ? 'papelEmision' : 'papelVence';
  const fit = FIT.fair + (Number(isDated) + Number(isPlain)) / 2;
  return { fields: [field], typeId: kind.id, fit, mayBeIssue: field === 'papelVence' && !isDated };
}

/** The kind that a column of dates could become. A day of hiring, say, is no paper's. */
export function suggestionFor(heading: string): { nombre: string; es_emision: boolean } | undefined {
  if (/ingreso|\balta\b|contrataci|inicio|nacim|cumple|\bbaja\b|actualiz|modific|creado|_at\b/i.test(heading))
    return undefined;
  const words = heading
    .replace(/[():,]/g, ' ')
    .trim()
    .split(/\s+/);
  const says = (word: string): boolean => wordsOf(word).some((part) => !isRole(part) || part.length === 1);
  const name = words
    .slice(words.findIndex(says), words.findLastIndex(says) + 1)
    .join(' ')
    .slice(0, 100);
  if (!words.some(says)) return undefined;
  return { nombre: name.charAt(0).toUpperCase() + name.slice(1), es_emision: saysIssue(wordsOf(heading)) };
}
