import type { Schemas } from '../../../lib/api.js';
import { count, counted } from '../../../lib/format.js';

export const UNKNOWN = 'Sin datos';

export const percent = ({ porcentaje }: Schemas['MonthShare']): string =>
  porcentaje === null ? UNKNOWN : `${porcentaje.toFixed(1)}%`;

export const headcount = ({ podian, personas }: Schemas['MonthShare']): string =>
  podian === null || personas === null ? UNKNOWN : `${count(podian)} de ${count(personas)}`;

export const wait = (hours: number): string =>
  hours < 48 ? counted(hours, 'hora') : counted(Math.ceil(hours / 24), 'día');
