// The matrix as a workbook.
import type { Schemas } from '../../../contract/types.js';
import { spanishDay } from '../../../platform/calendar.js';
import type { TonedText } from '../../../platform/spreadsheet/write-table.js';
import type { Columns } from '../table.js';
import type { View } from './judge-people.js';
import { isValid, wordState } from './wording.js';

type Row = Schemas['StandingRow'];
type Tone = TonedText['tone'];

export const WORKBOOK = { name: 'Matriz', prints: true };

const plain = (text: string | null): TonedText => ({ text: text ?? '', tone: 'plain' });

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function verdictOf(row: Row, { day, today }: View): TonedText {
  if (row.estado === 'no_es_piloto') return plain('No: no figura como piloto');
  if (!row.puede_conducir) return { text: row.estado === 'de_baja' ? 'No: de baja' : 'No', tone: 'bad' };
  return {
    text: ['Sí', ...row.salvedades, ...(day > today ? ['si nada cambia'] : [])].join(', '),
    tone: row.salvedades.length > 0 ? 'warn' : 'good',
  };
}

function licenseCell({ licencias, licencias_exigidas, impedimentos, estado }: Row): TonedText {
  const unmet = licencias_exigidas.filter(({ cumple }) => !cumple);
  const lines = [
    ...licencias.map(
      (one) => `Tipo ${one.licencia_tipo_nombre}: ${wordState(one, one.licencia_fecha_vencimiento)}`,
    ),
    ...unmet.map(({ nombre }) => `${nombre}: se exige, y no tiene una vigente`),
  ];
  if (estado === 'no_es_piloto') return plain('Ninguna');
  const bars = impedimentos.some(
    ({ causa, papel_tipo }) => papel_tipo === null && !['de_baja', 'suspension'].includes(causa),
  );
  const isFlawless = unmet.length === 0 && licencias.every((one) => one.estado === 'vigente');
  return { text: lines.join('; ') || 'Falta', tone: bars ? 'bad' : isFlawless ? 'good' : 'warn' };
}

function paperCell({ papeles }: Row, kindId: number): TonedText {
  const paper = papeles.find(({ papel_tipo }) => papel_tipo === kindId);
  if (!paper) return plain('No se exige');
  const { estado, bloquea, dispensado_hasta: excusedTo } = paper;
  const words = capitalized(wordState(paper, paper.papel_fecha_vencimiento));
  if (isValid(paper)) {
    const tone: Tone = estado === 'vigente' ? 'good' : 'warn';
    return { text: words + (paper.anotada_despues ? ', según se anotó después' : ''), tone };
  }
  if (excusedTo) return { text: `${words}, con dispensa hasta el ${spanishDay(excusedTo)}`, tone: 'warn' };
  return bloquea ? { text: words, tone: 'bad' } : { text: `${words} (no impide conducir)`, tone: 'warn' };
}

export function columnsOf(view: View): Columns<Row> {
  const columns = new Map<string, Columns<Row>[string]>([
    ['Día', () => plain(spanishDay(view.day))],
    ['Código', (row) => plain(row.codigo_empleado)],
    ['Apellidos', (row) => plain(row.usuario_apellido)],
    ['Nombres', (row) => plain(row.usuario_nombre)],
    ['Departamento', (row) => plain(row.departamento_nombre)],
    ['Puesto', (row) => plain(row.puesto_nombre)],
    ['Puede conducir', (row) => verdictOf(row, view)],
    ['Impedimentos', (row) => plain(row.impedimentos.map(({ texto }) => texto).join('; '))],
    ['Licencias', licenseCell],
  ]);
  for (const { id, name, retired_on } of view.rules.kinds.values())
    if (!retired_on || view.day < retired_on)
      columns.set(columns.has(name) ? `${name} (papel ${id})` : name, (row) => paperCell(row, id));
  return Object.fromEntries(columns);
}
