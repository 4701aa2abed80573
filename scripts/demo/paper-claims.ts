// Two new bus drivers each send a paper: one as pictures of both sides, and one as a PDF.
import { addDays, addMonths } from '../../src/platform/calendar.js';
import { drawBack } from './card.js';
import { enroll } from './claims.js';
import type { Call } from './client.js';
import { BUS, type Defined, type Flaws, type Kind, papersOf } from './jobs.js';
import { driver, DRIVERS } from './people.js';
import { scanOf } from './scans.js';

const NUMBER = '48213';

export async function addPaperClaims(
  url: string,
  office: Call,
  today: string,
  { kinds, jobs }: Defined,
): Promise<void> {
  const vigenteDesde = addDays(today, -2);
  async function claim(n: number, kind: Kind, flaws: Flaws, ...moreFiles: string[]): Promise<void> {
    const person = { ...driver(n, today, 500), departamentoId: 1, poseeLicencia: true };
    const { id, call } = await enroll(url, office, `piloto${n}`, person);
    for (const held of papersOf(n, BUS, flaws))
      await office('POST', `/users/${id}/papers`, {
        papelTipo: kinds[held.kind],
        papelNumero: held.number,
        papelFechaVencimiento: held.daysLeft === null ? null : addDays(today, held.daysLeft),
        papelConfirmado: true,
      });
    await office('PATCH', `/users/${id}`, { puestoId: jobs.get(BUS) });
    await call('POST', '/me/papers', {
      papelTipo: kinds[kind],
      papelNumero: NUMBER,
      vigenteDesde,
      archivos: [scanOf(person, kind, NUMBER, addMonths(vigenteDesde, 12)), ...moreFiles],
    });
  }
  await claim(DRIVERS + 20, 'health', { health: -4 }, drawBack('Centro de salud de ejemplo', vigenteDesde));
  await claim(DRIVERS + 22, 'permit', { permit: 'missing' });
}
