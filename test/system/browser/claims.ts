// A claim changes no state, filter, count or download until it is accepted.
import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { download, field, menu } from './gestures.js';
import { look } from './look.js';
import { button, goTo, openPerson, sceneAs, showAll } from './manager-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const rowsOf = (page: Page): Locator => page.locator('[aria-busy=false] tbody tr');

async function stayExpired(page: Page, { office }: Stage): Promise<void> {
  const [claims, removes] = [
    await office.addDriver('Aldo Quib', -12),
    await office.addAccount('Bruno Quib', -13),
  ];
  const renewed = await office.addDriver('Celso Quib', -14);
  await office.claim(claims, 20);
  await removes.his('DELETE', '/me/license');
  await office.call('PUT', `/users/${renewed.usuario_id}/licenses/${renewed.licencias[0]?.licencia_id}`, {
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(1400),
  });

  await goTo(page, '/licenses?estado=vencida&q=Quib');
  await rowsOf(page).first().waitFor();
  const [removed = '', claimed = '', ...others] = await rowsOf(page).allInnerTexts();
  assert.match(removed, /Bruno Quib.*Quitó esta licencia.*Venció hace 13 días.*Vencida/s);
  assert.match(
    claimed,
    RegExp(`Aldo Quib.*Declarado: hasta el ${shownInDays(20)}.*Venció hace 12 días.*Vencida`, 's'),
  );
  assert.deepEqual(others, []);
  await look(page, 'licenses-claimed');
  const sheets = Object.values(unzipSync(await download(page, 'Descargar en Excel')))
    .map((part) => strFromU8(part))
    .join();
  assert.deepEqual(
    [/Aldo/.test(sheets), /vencida/i.test(sheets), sheets.match(/<row/g)?.length],
    [true, true, 3],
  );

  await field(page, 'Estado').selectOption('');
  await rowsOf(page).nth(2).waitFor();
  await field(page, 'Confirmación').selectOption('renovadas');
  await page.locator('tbody tr').nth(1).waitFor({ state: 'detached' });
  assert.match(await rowsOf(page).innerText(), /Aldo Quib/);

  await openPerson(page, claims);
  assert.match(
    await page.getByLabel('Licencia tipo B', { exact: true }).innerText(),
    RegExp(`Vencida.*Venció hace 12 días.*${shownInDays(-12)}.*Declarado: .*${shownInDays(20)}`, 's'),
  );
  await look(page, 'person-claimed');

  await menu(page, 'Hoy');
  const row = page.getByRole('listitem').filter({ hasText: 'Aldo Quib' });
  await showAll(page, 'No pueden conducir');
  await row.getByText(`Licencia B: venció el ${shownInDays(-12)}`).waitFor();
  assert.doesNotMatch(await row.innerText(), /vence e/i);
}

async function countRows(page: Page): Promise<number> {
  const [list, more] = [page.locator('[aria-busy=false]:has(table, > .empty)'), button(page, 'Mostrar más')];
  await list.waitFor();
  while (await more.isVisible()) {
    const shown = await rowsOf(page).count();
    await more.click();
    await rowsOf(page).nth(shown).waitFor();
  }
  return rowsOf(page).count();
}

async function matchTheTiles(page: Page): Promise<void> {
  await menu(page, 'Hoy');
  const tiles = page.getByLabel('Licencias por estado').getByRole('link');
  await tiles.first().waitFor();
  const months = await page.getByLabel('Próximos doce meses').getByRole('link').all();
  assert.equal(await tiles.count(), 6);
  for (const link of [...(await tiles.all()), ...months.slice(0, 2)]) {
    const [label, total] = [await link.innerText(), Number(await link.locator('b').innerText())];
    await link.click();
    await page.getByRole('searchbox').waitFor();
    assert.equal(await countRows(page), total, label);
    if (label.includes('Sin aceptar')) await look(page, 'licenses-unaccepted');
    await page.goBack();
  }
}

export async function checkClaims(stage: Stage): Promise<void> {
  await sceneAs(
    stage,
    'supervisor',
    'an expired driver who claims a date is expired on every screen',
    (page) => stayExpired(page, stage),
  );
  await sceneAs(
    stage,
    'supervisor',
    "each tile's number is the rows of the list that it opens",
    matchTheTiles,
  );
}
