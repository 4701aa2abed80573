// Splits a full name by Spanish custom: one to three given names, two surnames, and perhaps a married name.
import { searchKey } from '../../../platform/text.js';

const PARTICLES = /^(de|del|la|las|los|y|san|santa|van|von|da|di|mc|mac|vda\.?|viuda)$/;
const MARRIED = /^((vda\.?|viuda) )?de /;

/** Common given names, which tell "Juan Carlos Pérez" from "Juan Pérez López". None is also a common surname. */
const GIVEN_NAMES = new Set(
  `abel abigail adolfo adrian agustin aida alberto alejandra alejandro alex alexander alexis alfonso alfredo alicia
  alvaro amilcar ana andrea andres angel angela angeles angelica anibal antonia antonio araceli aracely armando
  arnoldo arturo augusto aura beatriz benjamin blanca byron carlos carmen carolina catalina cecilia cesar claudia
  concepcion consuelo cristian cristina daniel daniela dario david diego dolores edgar eduardo edwin efrain elena
  elisa elizabeth elmer emanuel emilio enrique erick ernesto esperanza estela estuardo eugenia eugenio eunice
  ezequiel fabiola federico felipe fernanda fernando francisco gabriel gabriela geovanni geovany gerardo gilberto
  giovanni gloria guadalupe guillermo gustavo haroldo hector hugo humberto ignacio ines irene isaac isabel isaias
  ismael israel ivan jaime javier jesus joel jorge jose josefa josefina josue juan juana judith julia julio karina
  laura leonardo leonel leticia liliana lisbeth lorena lourdes lucia lucrecia luis luisa luz magdalena manuel
  marco margarita maria maribel marina mario marisol marleny marta martha marvin mauricio mercedes miguel moises
  natalia nery noe noemi octavio olga omar orlando oscar oswaldo otoniel pablo paola patricia pedro pilar rafael
  ramiro ramon raquel raul rene ricardo rigoberto roberto rocio rodolfo rodrigo rolando rosa rosario ruben ruth
  samuel sandra sara saul sergio silvia sofia susana teresa veronica victor victoria vinicio virginia waldemar
  walter william wilson yesenia yolanda`.split(/\s+/),
);

const isGiven = (part = ''): boolean => GIVEN_NAMES.has(searchKey(part).replace(/.* /, ''));

/** Whether a column of full names plainly has the surnames first: many end in a given name, and few start with one. */
export function hasSurnamesFirst(names: string[]): boolean {
  const words = names.filter((name) => !name.includes(',')).map((name) => name.split(/\s+/));
  const [first = 0, last = 0] = [0, -1].map((at) => words.filter((each) => isGiven(each.at(at))).length);
  return last >= Math.max(2, words.length / 3) && first <= last / 5;
}

/** The words of a name, with each particle joined to the word that follows it. */
function partsOf(name: string): string[] {
  const parts: string[] = [];
  const particles: string[] = [];
  for (const word of name.split(' ')) {
    if (PARTICLES.test(searchKey(word))) particles.push(word);
    else parts.push([...particles.splice(0), word].join(' '));
  }
  return particles.length > 0 ? [...parts, particles.join(' ')] : parts;
}

function surnamesAtEnd(parts: string[]): number {
  if (parts.length === 3) return isGiven(parts[1]) ? 1 : 2;
  if (parts.length < 3) return parts.length - 1;
  if (MARRIED.test(searchKey(parts.at(-1) ?? '')) && !isGiven(parts.at(-3))) return 3;
  return parts.slice(1, -1).every(isGiven) ? 1 : 2;
}

function surnamesAtStart(parts: string[]): number {
  if (parts.length < 3 || (parts.length === 3 && isGiven(parts[1]))) return 1;
  return parts.length > 3 && MARRIED.test(searchKey(parts[2] ?? '')) ? 3 : 2;
}

/** The given names and the surnames. A comma always means "Apellidos, Nombres". */
export function splitName(name: string, surnamesFirst: boolean): [given: string, surnames: string] {
  const [, before, after] = /^([^,]+),(.+)$/.exec(name) ?? [];
  if (before && after) return [after.trim(), before.trim()];
  const parts = partsOf(name);
  const at = surnamesFirst ? surnamesAtStart(parts) : parts.length - surnamesAtEnd(parts);
  const [start, end] = [parts.slice(0, at).join(' '), parts.slice(at).join(' ')];
  return surnamesFirst ? [end, start] : [start, end];
}

/** A column of married names may or may not have the "de". */
export const asMarriedName = (name: string): string => (MARRIED.test(searchKey(name)) ? name : `de ${name}`);
