import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { field, fill, menu, sees } from './gestures.js';
import { look } from './look.js';
import { madeUpYear } from './made-up-year.js';
import { assertOnePage, button, goTo, sceneAs } from './manager-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

async function readMonth(page: Page, { office }: Stage): Promise<void> {
  const { total } = await office.call<Schemas['MonthlyReport']>('GET', '/reports/monthly');
  await menu(page, 'El mes');
  await sees(page, `en curso al ${shownInDays(0)}`);
  await sees(page, 'Toda la empresa');
  await sees(page, total.titular);
  await sees(page, `${total.meses[11]?.podian} de ${total.meses[11]?.personas}.`);
  await look(page, 'month');
  await assertOnePage(page, 'month', '.month-sheet');

  await field(page, 'Mes').selectOption(inDays(-1000).slice(0, 7));
  await sees(page, 'No hay datos de este mes');
  assert.doesNotMatch(await page.locator('.month-halves').innerText(), /\b0\b|Ningun|Nada|%/);
  await look(page, 'month-unknown');
}

async function readYear(page: Page): Promise<void> {
  const json = madeUpYear(inDays(-31).slice(0, 7));
  await page.route('**/reports/monthly*', (route) => route.fulfill({ json }));
  await goTo(page, `/month?mes=${json.mes}`);
  await sees(page, /^Mejoró: /);
  await sees(page, 'Con registro solo desde el');
  await look(page, 'month-year');
  await assertOnePage(page, 'month-year', '.month-sheet');

  const [{ departamento_id, departamento_nombre, cifras }] = json.departamentos;
  await fill(page, { Departamento: departamento_id });
  await sees(page, `Departamento: ${departamento_nombre}`);
  await sees(page, cifras.titular);
  await page.setViewportSize({ width: 320, height: 640 });
  await look(page, 'month-department');
}

async function turnMailOff(page: Page, { office }: Stage): Promise<void> {
  const card = page.getByRole('region', { name: 'Informe del mes' });
  await button(card, 'Dejar de recibirlo').click();
  await sees(page, 'No recibe el correo con las cifras del mes.');
  const me = await office.call<Schemas['Account']>('GET', '/me');
  assert.deepEqual([me.informe_mensual, me.resumen_semanal], [false, true]);
  await button(card, 'Recibirlo').click();
  await button(card, 'Dejar de recibirlo').waitFor();
}

async function readOwnDepartments(page: Page): Promise<void> {
  await sees(page, 'Resumen semanal');
  assert.equal(await page.getByText('Informe del mes').count(), 0);
  await menu(page, 'El mes');
  await sees(page, 'Solo sus departamentos');
  assert.equal(await page.getByText('Toda la empresa').count(), 0);
  await look(page, 'month-supervisor');
}

export async function checkMonth(stage: Stage): Promise<void> {
  const scenes: [role: string, title: string, work: (page: Page, stage: Stage) => Promise<void>][] = [
    ['administrator', 'the month shows its figures, and none from before the record', readMonth],
    ['administrator', 'a year of 22 departments and ten papers prints on one page', readYear],
    ['administrator', "the month's mail is turned off apart from the digest", turnMailOff],
    ['supervisor', "a supervisor's month is not called the firm's", readOwnDepartments],
  ];
  for (const [role, title, work] of scenes) await sceneAs(stage, role, title, (page) => work(page, stage));
}
