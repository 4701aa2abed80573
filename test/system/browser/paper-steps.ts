// What the scenes about a person's papers share.
import type { Locator, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import type { Office } from './office.js';

type Person = { usuario_id: number };

export const addKind = (office: Office, nombre: string, more?: object): Promise<Schemas['PaperType']> =>
  office.call('POST', '/paper-types', { nombre, ...more });

/** The job is his alone, so that no other scene's people are barred. */
export async function giveJob(
  office: Office,
  person: Person,
  nombre: string,
  needs: object[],
): Promise<void> {
  const { id: puestoId } = await office.call<Schemas['CatalogEntry']>('POST', '/jobs', { nombre });
  await office.call('PATCH', `/users/${person.usuario_id}`, { puestoId });
  for (const need of needs) await office.call('POST', '/requirements', { puestoId, ...need });
}

export const papersOf = async (office: Office, person: Person): Promise<Schemas['Paper'][]> =>
  (await office.call<Schemas['PaperList']>('GET', `/users/${person.usuario_id}/papers`)).papeles;

export const rowOf = (page: Page, name: string): Locator => page.getByRole('listitem', { name, exact: true });

export const standingSays = (page: Page, text: string): Promise<void> =>
  page.getByLabel('Situación de hoy').getByText(text, { exact: true }).first().waitFor();
