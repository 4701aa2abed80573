import { rulingLine, touches } from '../../src/web/app/manager/ruling-wording.js';
import {
  isLearnedLater,
  requirementLines,
  wordFinding,
} from '../../src/web/app/manager/statement-wording.js';
import { isNoDriver } from '../../src/web/app/shared/standing-wording.js';

const [today, zone] = ['2030-03-10', 'America/Guatemala'];
const license = { licencia_tipo: 2, vigente: true, anotada_despues: false };
const card = { papel_tipo_nombre: 'Tarjeta', estado: 'falta', exigido: true, bloquea: true };
const cause = (causa, texto, more) => ({ causa, texto, papel_tipo: null, por_revisar: false, ...more });
const answer = (more) => ({
  puede_conducir: !more.impedimentos,
  motivo: 'vigente',
  fecha: '2030-03-01',
  ...{ impedimentos: [], advertencias: [], papeles: [], licencias_exigidas: [], licencias: [license] },
  ...more,
});

test.each([
  ['sin_licencia', cause('falta', 'Tarjeta: falta', { papel_tipo: 1 }), { papeles: [card] }],
  ['de_baja', cause('suspension', 'Tiene una suspensión'), {}],
  ['sin_licencia', cause('falta', 'Licencia A: falta'), { licencias_exigidas: [{}] }],
])('the nearest motivo, %s, is not the headline for %j', (motivo, bar, more) => {
  const barred = answer({ motivo, impedimentos: [bar], ...more });
  expect(wordFinding(barred, today)).toEqual({ headline: 'No podía conducir', causes: [bar.texto] });
  expect(isNoDriver(barred)).toBe(false);
});

test('where the license is all there is, the headline speaks of it', () => {
  const clerk = answer({ motivo: 'sin_licencia', impedimentos: [cause('falta', 'Licencia: falta')] });
  expect(wordFinding(clerk, today)).toEqual({ headline: 'Sin licencia registrada', causes: [] });
  expect(isNoDriver(clerk)).toBe(true);
  expect(isNoDriver(answer({ impedimentos: [cause('falta', '', { por_revisar: true })] }))).toBe(false);
});

test('a yes says what was lacking, and whether it rests on a later entry', () => {
  const excused = answer({ papeles: [card], advertencias: [cause('dispensa', 'Tarjeta: falta')] });
  expect(wordFinding(excused, today).causes).toEqual(['Tarjeta: falta (no impide conducir)']);
  expect(isLearnedLater(excused)).toBe(false);

  const late = answer({ papeles: [{ ...card, estado: 'vigente', anotada_despues: true }] });
  expect(isLearnedLater(late)).toBe(true);
  expect(requirementLines(late)[0]).toContain('según se anotó después');
  const licencias = [license, { licencia_tipo: 1, vigente: true, anotada_despues: true }];
  expect(isLearnedLater(answer({ licencias }))).toBe(false);
  const licencias_exigidas = [{ bloquea: true, licencia_tipos: [1] }];
  expect(isLearnedLater(answer({ licencias, licencias_exigidas }))).toBe(true);
});

test("a hold touches the office's day on which it was lifted, and its line has no reason", () => {
  const hold = {
    motivo: 'Antidoping',
    desde: '2030-03-01',
    hasta: null,
    registrada: { fecha: '2030-03-01T14:00:00Z' },
    levantada: { fecha: '2030-03-02T03:00:00Z' },
  };
  const days = ['2030-02-28', '2030-03-01', '2030-03-02'];
  expect(days.map((date) => touches(hold, date, zone))).toEqual([false, true, false]);
  expect(days.some((date) => touches({ ...hold, desde: '2030-03-02' }, date, zone))).toBe(false);
  expect(rulingLine(hold, zone)).toBe(
    'Suspensión. Desde el 01/03/2030, sin fecha de fin. Se anotó el 01/03/2030 08:00, y se levantó el 01/03/2030 21:00.',
  );
});
