import { readFileSync } from 'node:fs';
import { byWhom } from '../../src/web/app/manager/actor-wording.js';
import { EVENT_TITLES } from '../../src/web/app/manager/event-titles.js';
import { wordEvent } from '../../src/web/app/manager/event-wording.js';

const catalogs = {
  puestos: [{ id: 1, nombre: 'Piloto de bus' }],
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

test('a change of the note or the own fields is named, since its values are not recorded', () => {
  expect(['nota', 'otros_datos', 'nota, otros_datos'].map((names) => detailsOf(null, null, names))).toEqual([
    ['Nota'],
    ['Otros datos'],
    ['Nota, Otros datos'],
  ]);
});

test('a leaving date that is called off is worded as a day', () =>
  expect(detailsOf({ baja_programada: '2031-03-31' }, { baja_programada: null })).toEqual([
    'Baja programada: sin indicar (antes: 31/03/2031)',
  ]));

test("an earlier release's event is worded from its summary", () => {
  const word = (evento, detalle) =>
    wordEvent({ evento, detalle, antes: null, despues: null }, catalogs).details[0];
  expect(word('usuario_modificado', 'usuario_nombre, usuario_celular')).toBe('Nombres, Celular');
  expect(word('licencia_renovada', 'B: 2030-01-15 -> 2034-01-15')).toBe('B: 15/01/2030 → 15/01/2034');
  expect(word('supervision_asignada', '- -> 5')).toBe('- → Escuintla');
});

const card = {
  licencia_tipo_nombre: 'B',
  licencia_fecha_vencimiento: '2030-01-15',
  licencia_confirmada: true,
  foto_id: null,
};
const renewed = { ...card, licencia_fecha_vencimiento: '2034-01-15', licencia_confirmada: false };
const lines = (evento, antes, despues, more = {}) => {
  const { title, details } = wordEvent({ evento, antes, despues, detalle: null, ...more }, catalogs);
  return [title, ...details];
};

test('a rejection says what was refused, what stays, and why', () => {
  const rejected = (detalle, antes, despues) => lines('revision_rechazada', antes, despues, { detalle });
  expect(rejected('renovacion', card, { ...renewed, foto_id: 3, motivo: 'No se lee' })).toEqual([
    'Se rechazó una renovación',
    'Tipo: B',
    'Vencimiento: se rechazó 15/01/2034 (queda: 15/01/2030)',
    'Motivo: No se lee',
  ]);
  expect(
    rejected('cambio_departamento', { departamento_id: 5 }, { departamento_id: 9, motivo: null }),
  ).toEqual([
    'Se rechazó un cambio de departamento',
    'Departamento: se rechazó Xela: planta -> norte (queda: Escuintla)',
  ]);
  expect(rejected('licencia_eliminada', card, { motivo: 'Sigue de piloto' })).toEqual([
    'Se rechazó quitar la licencia',
    'Tipo: B',
    'Vencimiento: 15/01/2030',
    'Motivo: Sigue de piloto',
  ]);
});

test('an acceptance says what was accepted', () => {
  expect(
    lines(
      'revision_aceptada',
      { usuario_nombre: 'Lino' },
      { usuario_nombre: 'Rufino' },
      { detalle: 'cambio_identidad' },
    ),
  ).toEqual(['Se aceptó un cambio de nombre, DPI o nacimiento', 'Nombres: Rufino (antes: Lino)']);
  expect(lines('revision_aceptada', null, null, { detalle: 'posible_duplicado' })).toEqual([
    'No era una cuenta duplicada',
  ]);
  expect(lines('revision_aceptada', null, null, { detalle: 'otra_cosa' })).toEqual(['Revisión aceptada']);
});

test("a license's event is titled by what was done", () => {
  const withPhoto = { ...card, foto_id: 3 };
  expect(lines('licencia_modificada', card, withPhoto)[0]).toBe('Cambio de foto de la licencia');
  expect(lines('licencia_modificada', withPhoto, card)[0]).toBe('Foto de la licencia quitada');
  expect(lines('licencia_modificada', card, { ...withPhoto, licencia_numero: '8' })[0]).toBe(
    'Licencia corregida',
  );
  expect(lines('licencia_renovada', { ...card, licencia_fecha_vencimiento: null }, card)[0]).toBe(
    'Primera fecha de vencimiento',
  );
  expect(lines('licencia_renovada', card, renewed, { actor_tipo: 'enlace' })[0]).toBe('Renovación declarada');
});

test('an undoing says what the license became, or that it is gone', () => {
  expect(lines('entrada_deshecha', renewed, { ...card, motivo: 'Era de otro' })).toEqual([
    'Anotación deshecha',
    'Tipo: B',
    'Vencimiento: 15/01/2030 (antes: 15/01/2034)',
    'Confirmada: sí (antes: no)',
    'Motivo: Era de otro',
  ]);
  expect(lines('entrada_deshecha', renewed, { motivo: 'Era de otro' })).toContain('Queda sin esa licencia');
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

test('every kind of audit event has a title', () => {
  const source = readFileSync(new URL('../../src/core/audit/queries.ts', import.meta.url), 'utf8');
  const kinds = [...source.matchAll(/^ {4}\| '(\w+)'/gm)].map(([, kind]) => kind);
  expect(kinds).toContain('requisito_terminado');
  expect(kinds.filter((kind) => !(kind in EVENT_TITLES))).toEqual([]);
});

const paper = { papel_id: 4, papel_tipo: 2, papel_tipo_nombre: 'DPI', papel_fecha_vencimiento: '2030-01-15' };
const kind = { id: 2, nombre: 'DPI', vence: false, avisar_persona: true, reservado: false, retirado: false };

test.each([
  [
    {
      evento: 'papel_renovado',
      actor_tipo: 'enlace',
      antes: paper,
      despues: { ...paper, papel_fecha_vencimiento: '2040-01-15' },
    },
    ['Renovación de un papel declarada', 'Papel: DPI', 'Vencimiento: 15/01/2040 (antes: 15/01/2030)'],
  ],
  [
    { evento: 'papel_rechazado', antes: paper },
    ['Revisión de un papel rechazada', 'Papel: DPI', 'Vencimiento: 15/01/2030', 'Queda sin ese papel'],
  ],
  [
    { evento: 'suspension_puesta', despues: { id: 3, desde: '2030-01-02', hasta: null } },
    ['Suspensión puesta', 'Desde: 02/01/2030'],
  ],
  [
    { evento: 'dispensa_dada', detalle: 'DPI', despues: { id: 3, desde: '2030-01-02', hasta: '2030-01-09' } },
    ['Dispensa dada', 'Papel: DPI', 'Desde: 02/01/2030', 'Hasta: 09/01/2030'],
  ],
  [
    { evento: 'requisito_agregado', detalle: 'ISO 2024-01-02, de todos: solo advierte' },
    ['Requisito agregado', 'ISO 2024-01-02, de todos: solo advierte'],
  ],
  [
    { evento: 'usuario_modificado', antes: { puesto_id: 7 }, despues: { puesto_id: 1 } },
    ['Cambio de puesto', 'Puesto: Piloto de bus (antes: uno que ya se quitó)'],
  ],
  [
    { evento: 'catalogos_importados', detalle: 'puestos: (nuevo) -> Ayudante' },
    ['Puestos cambiados', '(nuevo) → Ayudante'],
  ],
  [
    { evento: 'catalogos_importados', detalle: 'tipos_papel: (nuevo) -> DPI', despues: kind },
    ['Tipo de papel agregado', 'Nombre: DPI', 'Vence: no', 'Se avisa a la persona: sí'],
  ],
  [
    {
      evento: 'catalogos_importados',
      detalle: 'tipos_papel: DPI -> DPI',
      antes: kind,
      despues: { ...kind, reservado: true },
    },
    ['Tipo de papel cambiado', 'Nombre: DPI', 'Reservado: sí (antes: no)'],
  ],
])('$evento of papers, jobs and rulings is put in words (%#)', (event, lines) => {
  const { title, details } = wordEvent({ antes: null, despues: null, detalle: null, ...event }, catalogs);
  expect([title, ...details]).toEqual(lines);
});
