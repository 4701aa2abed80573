// What the scenes about the matrix and the pack share.
import { strFromU8, unzipSync } from 'fflate';
import type { Locator, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import type { Office } from './office.js';
import { inDays } from './stage.js';

export const rowsOf = (page: Page): Locator => page.locator('[aria-busy=false] .matrix tbody tr');

export const lineOf = (page: Page, name: string): Locator => rowsOf(page).filter({ hasText: name });

export const textOfWorkbook = (workbook: Uint8Array): string =>
  Object.values(unzipSync(workbook))
    .map((part) => strFromU8(part))
    .join();

/** Someone whose license of type B began 400 days ago and expires in `days`, which the office enters only today. */
export async function addVeteran(
  office: Office,
  name: string,
  days: number,
  { photo, departamentoId }: { photo?: Buffer; departamentoId?: number } = {},
): Promise<Schemas['UserDetail']> {
  const person = await office.addDriver(name, 0, {
    poseeLicencia: false,
    licenciaTipo: null,
    licenciaNumero: null,
    licenciaFechaVencimiento: null,
    ...(departamentoId && { departamentoId }),
  });
  await office.call('POST', `/users/${person.usuario_id}/licenses`, {
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(days),
    vigenteDesde: inDays(-400),
    foto: photo?.toString('base64'),
  });
  return person;
}
