// Lays out statements as pages that open and print with no server. They run no script.
import escapeHtml from 'escape-html';
import type { Schemas } from '../../../contract/types.js';
import type { PackedPerson } from './plan.js';

const STYLE = `
@page { size: letter; margin: 14mm 16mm }
* { box-sizing: border-box; margin: 0 }
body { max-width: 52rem; margin: auto; padding: 1rem; color: #1b1f24; font: 15px/1.35 system-ui, sans-serif; overflow-wrap: anywhere }
article { margin: 2.5rem 0 }
article > * + *, .cover > * + * { margin-top: .8em }
article > :is(section, footer) { padding-top: .7em; border-top: 1px solid #c9ced6 }
h1, h2 { font-size: 1.5em }
h3 { margin-bottom: .3em; font-size: 1em; break-after: avoid }
ul { padding-left: 1.2em }
dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(9em, 1fr)); gap: .4em 1em; align-content: start }
dt, footer, header p { color: #505a66; font-size: .9em }
.good { --tone: #14672f } .warn { --tone: #7a4f00 } .bad { --tone: #b3261e } .plain { --tone: #505a66 }
.finding { padding: .6em 1em; border: 2px solid var(--tone); border-radius: .5em }
.finding b { display: block; color: var(--tone); font-size: 1.3em }
.held { display: flex; flex-wrap: wrap; gap: .5em 1em; break-inside: avoid }
.held > div { flex: 3 20em }
.held > p { display: flex; flex: 2 14em; gap: .5em; align-items: start }
img { min-width: 0; max-width: 100%; max-height: 9em; object-fit: contain }
table { width: 100%; border-collapse: collapse }
th, td { padding: .25em .5em .25em 0; border-bottom: 1px solid #c9ced6; text-align: left; vertical-align: top }
td.bad, td.warn { color: var(--tone); font-weight: bold }
@media (min-width: 36rem), print {
  .lines { display: grid; grid-template-columns: 13em 1fr; gap: 1em }
}
@media print {
  body { max-width: none; padding: 0; font-size: 12px }
  article { margin: 0 }
  * + article { break-before: page }
  tr { break-inside: avoid }
  a { color: inherit; text-decoration: none }
  nav { display: none }
}`;

const each = <T>(items: T[], draw: (item: T) => string): string => items.map(draw).join('');
const tag = (name: string, text: string): string => `<${name}>${escapeHtml(text)}</${name}>`;

/** `root` leads from the page's folder to the pack's. */
const linkTo = (path: string, root: string): string => escapeHtml(root + encodeURI(path));

const factsHtml = (facts: Schemas['StatementFact'][]): string =>
  `<dl>${each(facts, ({ nombre, valor }) => `<div>${tag('dt', nombre)}${tag('dd', valor)}</div>`)}</dl>`;

function statementHtml({ statement, files }: PackedPerson, root: string): string {
  const linkOf = (path: string): string =>
    `<a href="${linkTo(path, root)}">${escapeHtml(path.split('/').at(-1))}</a>`;
  function fileHtml({ foto_id, formato }: Schemas['StoredFile']): string {
    const path = files.find(({ id }) => id === foto_id)?.path ?? '';
    return formato === 'pdf' ? linkOf(path) : `<img src="${linkTo(path, root)}" alt="Foto de la licencia">`;
  }
  const licenseHtml = ({ titulo, datos, archivos }: Schemas['StatementLicense']): string =>
    `<section class="held"><div>${tag('h3', titulo)}${factsHtml(datos)}</div><p>${each(archivos, fileHtml) || 'Sin foto en el registro'}</p></section>`;
  const sectionHtml = ({ titulo, lineas }: Schemas['StatementSection']): string =>
    `<section class="lines">${tag('h3', titulo)}<ul>${each(lineas, (line) => tag('li', line))}</ul></section>`;
  return [
    `<article id="p${statement.usuario_id}"><header>${tag('p', statement.organizacion)}${tag('h2', statement.titulo)}</header>`,
    factsHtml(statement.datos),
    `<div class="finding ${statement.tono}">${escapeHtml(statement.dia)}: ${tag('b', statement.titular)}`,
    `${each(statement.aclaraciones, (line) => tag('p', line))}</div>`,
    ...statement.licencias.map(licenseHtml),
    ...statement.secciones.map(sectionHtml),
    tag('footer', statement.pie),
    files.length > 0 ? `<nav>Archivos: ${files.map(({ path }) => linkOf(path)).join(' · ')}</nav>` : '',
    '</article>',
  ].join('\n');
}

const headOf = (title: string): string => `<!doctype html>
<html lang="es"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
${tag('title', title)}<style>${STYLE}</style>
<body>`;
const END = '</body></html>\n';

export const pageOfOne = (person: PackedPerson): string[] => [
  headOf(`Constancia de ${person.statement.nombre}`) + statementHtml(person, '../../') + END,
];

/** A cover that lists everyone, and then each statement on a sheet of its own. */
export function* pageOfAll(title: string, about: string[], people: PackedPerson[]): Iterable<string> {
  const rowHtml = ({ statement: { usuario_id: id, nombre, tono, titular } }: PackedPerson): string =>
    `<tr><td><a href="#p${id}">${escapeHtml(nombre)}</a></td><td class="${tono}">${escapeHtml(titular)}</td></tr>\n`;
  const cover = `<div class="cover">${tag('h1', title)}${each(about, (line) => tag('p', line))}
<table><thead><tr><th>Persona</th><th>Ese día</th></tr></thead>${each(people, rowHtml)}</table></div>`;
  yield headOf(title) + cover;
  for (const person of people) yield statementHtml(person, '');
  yield END;
}
