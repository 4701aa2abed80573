import { wordEntry } from '../../src/web/app/manager/entry-wording.js';

const word = (more) =>
  wordEntry({
    licencia_tipo_nombre: 'B',
    licencia_numero: '77',
    licencia_fecha_vencimiento: '2034-01-15',
    estado: 'aceptada',
    detalle: null,
    registrada: { actor_tipo: 'supervisor' },
    vigente_desde: null,
    ...more,
  });

test.each([
  ['renovada', null, 'Licencia B renovada'],
  ['renovada', 'primera_fecha', 'Licencia B: primera fecha de vencimiento'],
  ['corregida', 'foto', 'Licencia B: foto nueva'],
  ['corregida', 'foto_quitada', 'Licencia B: foto quitada'],
  ['corregida', 'enmendada', 'Licencia B: corrección de lo declarado'],
  ['corregida', 'algo_nuevo', 'Licencia B corregida'],
  ['aceptada', 'enmendada', 'Licencia B corregida y aceptada'],
  ['aceptada', 'eliminacion', 'Licencia B: se aceptó quitarla'],
  ['rechazada', 'eliminacion', 'Licencia B: se rechazó quitarla'],
  ['rechazada', 'foto', 'Licencia B: cambio rechazado'],
  ['agregada', 'reabierta', 'Licencia B: vuelve a estar por revisar'],
  ['deshecha', 'foto', 'Licencia B: anotación deshecha'],
])('%s with %s reads "%s"', (cambio, detalle, title) => {
  expect(word({ cambio, detalle }).title).toBe(title);
});

test('what is claimed, refused or undone does not read as a fact', () => {
  expect(word({ cambio: 'renovada', registrada: { actor_tipo: 'enlace' } }).title).toBe(
    'Licencia B: renovación declarada',
  );
  expect(word({ cambio: 'rechazada' }).values).toMatch(/^Lo rechazado decía: 15\/01\/2034/);
  expect(word({ cambio: 'deshecha' }).values).toMatch(/^Lo deshecho decía/);
  expect(word({ cambio: 'rechazada', licencia_fecha_vencimiento: null }).values).not.toContain('sin fecha');
});

test('an entry that gave a first day says it', () => {
  expect(word({ cambio: 'renovada', vigente_desde: '2030-01-10' }).values).toContain(
    'Vigente desde: 10/01/2030',
  );
});

const wordPaper = (more) =>
  word({
    papel_tipo: 1,
    papel_tipo_nombre: 'DPI',
    papel_numero: null,
    papel_fecha_vencimiento: null,
    ...more,
  });

test.each([
  ['agregada', null, 'encargado', 'DPI: se agregó'],
  ['agregada', null, 'enlace', 'DPI: se declaró'],
  ['renovada', null, 'persona', 'DPI: renovación declarada'],
  ['eliminada', null, 'persona', 'DPI: pidió quitar el papel'],
  ['corregida', 'foto_quitada', 'encargado', 'DPI: se quitaron los archivos'],
  ['corregida', 'enmendada', 'encargado', 'DPI: corrección de lo declarado'],
  ['aceptada', 'enmendada', 'encargado', 'DPI: se corrigió y se aceptó'],
  ['rechazada', 'eliminacion', 'encargado', 'DPI: se rechazó quitar el papel'],
  ['deshecha', null, 'encargado', 'DPI: anotación deshecha'],
])('of a paper, %s with %s by %s reads "%s"', (cambio, detalle, actor_tipo, title) => {
  expect(wordPaper({ cambio, detalle, registrada: { actor_tipo } }).title).toBe(title);
});

test('a paper with no number or date, or with a hidden number, says nothing of them', () => {
  expect(wordPaper({ cambio: 'agregada' }).values).toBe('');
  expect(wordPaper({ cambio: 'rechazada', papel_fecha_vencimiento: '2030-01-15' }).values).toBe(
    'Lo rechazado decía: 15/01/2030',
  );
});
