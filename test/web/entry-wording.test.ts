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
