// The statement's headline, which is all that a hurried reader sees, and so must not mislead by itself.
import type { Schemas } from '../../../contract/types.js';
import { isExcused, limitedTo } from '../matrix/columns.js';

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
  // `motivo` is only the nearest value for a hold, a paper or a required type.
  const isLicenseAlone = impedimentos.every(
    ({ causa, papel_tipo, exigido }) => papel_tipo === null && causa !== 'suspension' && !exigido,
  );
  if (!isLicenseAlone) return `No ${could} conducir`;
  return WITHOUT_A_JOB[motivo] ?? `No ${could} conducir: licencia ${eachType(row)}`;
}

export function findingOf(row: Row, day: string, today: string): Finding {
  if (row.motivo === 'sin_registro')
    return { titular: 'No consta: ese día es anterior al registro', tono: 'plain', aclaraciones: [] };
  const could = day < today ? 'podía' : day > today ? 'podrá' : 'puede';
  const lacks = row.advertencias.filter(({ causa }) => causa !== 'por_vencer');
  if (!row.puede_conducir) {
    const lines = [
      ...row.impedimentos.map(({ texto }) => `${texto}.`),
      ...lacks.map(({ texto }) => `Además, ${texto}.`),
    ];
    return { titular: refusal(row, could), tono: 'bad', aclaraciones: lines };
  }

  const [job, types, excused] = [row.puesto_nombre, limitedTo(row), isExcused(row) ? ', con dispensa' : ''];
  const jobSaysWhich = job !== null && row.licencias_exigidas.some(({ bloquea }) => bloquea);
  const lines = [
    types && `Solo ${could} conducir lo que ampara la licencia ${types}.`,
    job && !jobSaysWhich && 'El registro no dice qué tipo de licencia exige su puesto.',
    ...lacks.map(({ texto, papel_tipo, causa }) =>
      causa === 'dispensa' || (papel_tipo === null && types) ? `${texto}.` : `${texto} (no impide conducir).`,
    ),
    row.anotado_despues && 'Ese día aún no constaba en el registro: la empresa lo anotó o lo aceptó después.',
  ];
  return {
    titular: types
      ? `Licencia ${eachType(row)}`
      : jobSaysWhich
        ? `Sí ${could} conducir como ${job}${excused}`
        : `Sí ${could} conducir${excused}: licencia ${eachType(row)}`,
    tono: types || excused ? 'warn' : 'good',
    aclaraciones: lines.filter((line): line is string => Boolean(line)),
  };
}
