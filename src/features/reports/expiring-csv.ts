import { stringify } from 'csv-stringify/sync';
import type { Schemas } from '../../contract/types.js';

type Row = Schemas['ExpiringLicense'];

const FORMULA = /^[=+\-@＝＋－＠]/;
// Excel would round a long number, drop leading zeros, or read "3-4", "1E5" and "mar-5" as something else.
const CONVERTED = /^[^\p{L}]*\d|^\p{L}{3,10}[-/. ]+\d+$|^(true|false|verdadero|falso)$/iu;

/** Keeps a user's text as text in Excel, without the `="…"` trick, which is itself a formula. */
function text(value: string | null): string {
  if (value === null) return '';
  if (FORMULA.test(value)) return `'${value}`;
  return CONVERTED.test(value) ? `${value}\t` : value;
}

const COLUMNS: Record<string, (row: Row) => string | number | null | undefined> = {
  usuario_id: (row) => row.usuario_id,
  usuario_login: (row) => text(row.usuario_login),
  usuario_nombre: (row) => text(row.usuario_nombre),
  usuario_apellido: (row) => text(row.usuario_apellido),
  usuario_correo: (row) => text(row.usuario_correo),
  usuario_celular: (row) => text(row.usuario_celular),
  departamento_id: (row) => row.departamento_id,
  deshabilitado: (row) => (row.deshabilitado ? 'sí' : 'no'),
  licencia_tipo: (row) => row.licencia_tipo,
  licencia_tipo_nombre: (row) => text(row.licencia_tipo_nombre),
  licencia_numero: (row) => text(row.licencia_numero),
  licencia_fecha_vencimiento: (row) => row.licencia_fecha_vencimiento,
  dias_restantes: (row) => row.dias_restantes,
  ultimo_recordatorio_estado: (row) => row.ultimo_recordatorio?.estado,
  ultimo_recordatorio_enviado_en: (row) => row.ultimo_recordatorio?.enviado_en,
};

function lines(records: unknown[][], delimiter: string): string {
  // Every separator is quoted, so that an Excel which expects another one cannot start a cell inside a text.
  return stringify(records, { delimiter, record_delimiter: 'windows', quoted_match: /[,;\t]/ });
}

/** Without the byte-order mark Excel reads UTF-8 as Windows-1252. */
export const csvHeader = (delimiter: string): string => `\uFEFF${lines([Object.keys(COLUMNS)], delimiter)}`;

export const csvRows = (rows: Row[], delimiter: string): string =>
  lines(
    rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row))),
    delimiter,
  );
