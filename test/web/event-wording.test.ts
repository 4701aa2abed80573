import { byWhom } from '../../src/web/app/manager/actor-wording.js';
import { wordEvent } from '../../src/web/app/manager/event-wording.js';

const catalogs = {
  departamentos: [
    { id: 5, nombre: 'Escuintla' },
    { id: 9, nombre: 'Xela: planta -> norte' },
  ],
};
const detailsOf = (antes, despues, detalle = null) =>
  wordEvent({ evento: 'usuario_modificado', antes, despues, detalle }, catalogs).details;

test('an event is worded from its values, whatever punctuation they hold', () => {
  expect(
    detailsOf(
      { departamento_id: 5, usuario_celular: null },
      { departamento_id: 9, usuario_celular: '5 -> 6' },
    ),
  ).toEqual([
    'Celular: 5 -> 6 (antes: sin indicar)',
    'Departamento: Xela: planta -> norte (antes: Escuintla)',
  ]);
  expect(detailsOf({ departamentos_supervisados: [5] }, { departamentos_supervisados: [] })).toEqual([
    'Supervisa: ninguno (antes: Escuintla)',
  ]);
  expect(detailsOf({ licencia_fecha_vencimiento: '2030-01-15', campo_nuevo: true }, null)).toEqual([
    'Vencimiento: 15/01/2030',
    'Campo nuevo: sí',
  ]);
});

test("an earlier release's event is worded from its summary", () => {
  const word = (evento, detalle) =>
    wordEvent({ evento, detalle, antes: null, despues: null }, catalogs).details[0];
  expect(word('usuario_modificado', 'usuario_nombre, usuario_celular')).toBe('Nombres, Celular');
  expect(word('licencia_renovada', 'B: 2030-01-15 -> 2034-01-15')).toBe('B: 15/01/2030 → 15/01/2034');
  expect(word('supervision_asignada', '- -> 5')).toBe('- → Escuintla');
});

test.each([
  [{ actor_tipo: 'enlace' }, 'Por la persona, con su enlace'],
  [{ actor_tipo: 'clave', clave_api: 'nómina' }, 'Por la clave de API «nómina»'],
  [{ actor_tipo: 'supervisor', actor_id: 7 }, 'Por una persona eliminada'],
  [
    { actor_tipo: 'importacion', actor_id: 7, actor_nombre_completo: 'Ana Xol' },
    'Por una lista que importó Ana Xol',
  ],
  [{ actor_tipo: null }, ''],
])('%j reads as "%s"', (actor, words) => {
  expect(byWhom({ actor_id: null, actor_nombre_completo: null, clave_api: null, ...actor })).toBe(words);
});
