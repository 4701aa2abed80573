// What a cell of the matrix says. Its word and its date are the accepted ones, and a claim is a note beside them.
import type { Schemas } from '../../../lib/api.js';
import { day } from '../../../lib/format.js';
import type { Tone } from '../../../ui/notice.js';
import { PAPER_STATES } from '../../shared/standing-wording.js';
import type { Sought } from '../sought-paper.js';

type Row = Schemas['StandingRow'];

export interface Mark {
  name: string;
  tone: Tone;
  word: string;
  expiry: string | null;
  notes: string[];
  opens: Sought;
}

/** A paper is drawn as bad only if it bars him from driving. Otherwise it is a warning at most. */
function stateOf(state: string, bars: boolean): Pick<Mark, 'tone' | 'word'> {
  const [tone, word] = PAPER_STATES[state] ?? ['plain', state];
  return { word, tone: bars ? 'bad' : tone === 'bad' ? 'warn' : tone };
}

/** True if the office's list has words, such as "vencida", in place of the paper's date. */
const isDoubted = ({ causa }: Schemas['Cause']): boolean => causa === 'anotacion';

const notesOf = (notes: Record<string, boolean>): string[] =>
  Object.keys(notes).filter((note) => notes[note]);

export function paperMarks(row: Row, kindId: number): Mark[] {
  const isAbout = ({ papel_tipo }: { papel_tipo: number | null }): boolean => papel_tipo === kindId;
  const warnings = row.advertencias.filter(isAbout);
  return row.papeles.filter(isAbout).map((paper) => ({
    name: paper.papel_tipo_nombre,
    ...stateOf(paper.estado, row.impedimentos.some(isAbout)),
    expiry: paper.papel_fecha_vencimiento && day(paper.papel_fecha_vencimiento),
    notes: notesOf({
      'Con dispensa': warnings.some(({ causa }) => causa === 'dispensa'),
      'Por revisar': paper.por_revisar,
      'Anotado después': paper.anotada_despues,
      'En duda': warnings.some(isDoubted),
    }),
    opens: { papel: String(kindId) },
  }));
}

function heldLicense(row: Row, license: Schemas['LicenseStanding']): Mark {
  const { licencia_tipo: id, licencia_tipo_nombre: type, licencia_fecha_vencimiento: expiry } = license;
  const isAbout = ({ causa, papel_tipo, licencia_tipos: types }: Schemas['Cause']): boolean =>
    types.includes(id) || (causa === license.estado && papel_tipo === null && types.length === 0);
  return {
    name: `Licencia ${type}`,
    ...stateOf(license.estado, row.impedimentos.some(isAbout)),
    expiry: expiry && day(expiry),
    notes: notesOf({
      'Por revisar': license.por_revisar,
      'En duda': row.advertencias.filter(isAbout).some(isDoubted),
    }),
    opens: { licencia: String(id) },
  };
}

const lackingLicense = (name: string, bars: boolean): Mark => ({
  name,
  ...stateOf('falta', bars),
  expiry: null,
  notes: [],
  opens: { licencia: 'falta' },
});

/** Gives a mark for each type that he holds or claims, and for each that he needs and has no card for. */
export function licenseMarks(row: Row): Mark[] {
  const lacking = row.licencias_exigidas.filter(
    ({ licencia_tipos: types }) => !row.licencias.some(({ licencia_tipo }) => types.includes(licencia_tipo)),
  );
  // Two requirements may ask for the same types.
  const names = [...new Set(lacking.map(({ nombre }) => nombre))];
  const marks = [
    ...row.licencias.map((license) => heldLicense(row, license)),
    ...names.map((name) =>
      lackingLicense(
        name,
        lacking.some(({ nombre, bloquea }) => nombre === name && bloquea),
      ),
    ),
  ];
  return marks.length === 0 && row.estado === 'no_puede' ? [lackingLicense('Licencia', true)] : marks;
}
