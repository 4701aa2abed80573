// The statement's headline, which is all that a hurried reader sees, and so must not mislead by itself.
import type { Schemas } from '../../../contract/types.js';
import type { Judged, View } from '../matrix/judge-people.js';
import { isLearnedLater, limitedTo, typesOfJob } from '../matrix/reservations.js';

type Row = Schemas['StandingRow'];
type Finding = Pick<Schemas['Statement'], 'titular' | 'tono' | 'aclaraciones'>;

const WITHOUT_A_JOB: Partial<Record<Schemas['EligibilityReason'], string>> = {
  sin_licencia: 'Sin licencia registrada',
  sin_fecha: 'No consta la vigencia: la licencia no tiene fecha',
  por_revisar: 'No consta la vigencia: lo declarado está por revisar',
};

const STATES: Record<string, string> = { vencido: 'vencida', sin_fecha: 'sin fecha', falta: 'sin aceptar' };

/** As in "tipo A vencida; tipo M vigente". */
const eachType = ({ licencias }: Row): string =>
  licencias.map((one) => `tipo ${one.licencia_tipo_nombre} ${STATES[one.estado] ?? 'vigente'}`).join('; ');

function refusal(row: Row, could: string): string {
  const { puesto_nombre: job, impedimentos, motivo } = row;
  if (row.estado === 'de_baja') return 'De baja en la empresa';
  if (job) return `No ${could} conducir como ${job}`;
  // `motivo` has no exact value for a hold, a paper or a required type, so it is used only when none of those bars him.
  const isLicenseAlone = impedimentos.every(
    ({ causa, papel_tipo, exigido }) => papel_tipo === null && causa !== 'suspension' && !exigido,
  );
  if (!isLicenseAlone) return `No ${could} conducir`;
  return WITHOUT_A_JOB[motivo] ?? `No ${could} conducir: licencia ${eachType(row)}`;
}

const sentences = (lines: (string | false | null | undefined)[]): string[] =>
  lines.flatMap((line) => (line ? `${line}.` : []));

export function findingOf(row: Row, judged: Judged, view: View): Finding {
  if (row.motivo === 'sin_registro')
    return { titular: 'No consta: ese día es anterior al registro', tono: 'plain', aclaraciones: [] };
  const { day, today } = view;
  const could = day < today ? 'podía' : day > today ? 'podrá' : 'puede';
  const lacks = row.advertencias.filter(({ causa }) => causa !== 'por_vencer');
  const claims = row.licencias.map(
    ({ por_revisar, licencia_id, licencia_tipo_nombre: type }) =>
      por_revisar &&
      licencia_id !== null &&
      `Declaró un cambio de su licencia tipo ${type}, que está por revisar y no cuenta`,
  );
  if (!row.puede_conducir) {
    const leftThatDay =
      day <= today && row.impedimentos.some(({ causa, desde }) => causa === 'de_baja' && desde === day);
    const lines = [
      ...row.impedimentos.map(({ texto }) => texto),
      leftThatDay && 'La baja es de ese mismo día, y pudo haber conducido antes de ella',
      ...lacks.map(({ texto }) => `Además, ${texto}`),
    ];
    return { titular: refusal(row, could), tono: 'bad', aclaraciones: sentences([...lines, ...claims]) };
  }

  const job = row.puesto_nombre;
  const types = limitedTo(judged, view);
  const jobSaysWhich = typesOfJob(judged, view).length > 0;
  const yes = [`Sí ${could} conducir${jobSaysWhich ? ` como ${job}` : ''}`, ...row.salvedades].join(', ');
  const lines = [
    types && `Solo ${could} conducir lo que ampara la licencia ${types}`,
    job && row.licencias_exigidas.length === 0 && 'El registro no dice qué tipo de licencia exige su puesto',
    ...lacks.map(({ texto, papel_tipo, causa }) =>
      causa === 'dispensa' || papel_tipo === null ? texto : `${texto} (no impide conducir)`,
    ),
    isLearnedLater(judged.standing) &&
      'Algo de esto aún no constaba ese día: la empresa lo anotó o lo aceptó después',
  ];
  // If his only reservation is an invalid type, listing his types says it already.
  const isOnlyLimited = types !== undefined && row.salvedades.length === 1;
  return {
    titular: jobSaysWhich ? yes : `${isOnlyLimited ? 'Licencia' : `${yes}: licencia`} ${eachType(row)}`,
    tono: row.salvedades.length > 0 ? 'warn' : 'good',
    aclaraciones: sentences([...lines, ...claims]),
  };
}
