// Each paper is worked back from the card that its holder has today to the one with which he joined.
import { addMonths } from '../../../src/platform/calendar.js';
import { callsAs, tokenOf } from '../client.js';
import { type Flaws, type HeldPaper, jobOf, KINDS, papersOf } from '../jobs.js';
import { scanOf } from '../scans.js';
import { planCalls } from './calls.js';
import { type Firm, managerOf, type Person, settle } from './firm.js';
import { daysInReview, daysLate, luck } from './habits.js';

/** By driver. Each is the supervisor's, and but for the first has a license with months to go. */
const FLAWS: Record<number, Flaws> = {
  0: { health: 18, course: 'missing' },
  6: { health: -5 },
  18: { permit: 'missing', health: 9 },
  24: { drugTest: -2 },
  36: { health: 'undated' },
  42: { permit: -3 },
  45: { record: -20 },
  63: { health: 3, record: 12 },
};

/** By driver, the day on which he got his job. These lack a paper that bars, which nobody would for a year. */
const PROMOTIONS: Record<number, number> = { 18: -9, 36: -16 };

function planPaper(firm: Firm, person: Person, { kind, number, daysLeft }: HeldPaper, since: number): void {
  const { timeline, office } = firm;
  const { nombre: name, vigenciaMeses: months, reservado: isReserved } = KINDS[kind];
  const papelTipo = firm.kinds[kind];
  const manager = isReserved ? office : managerOf(firm, person);

  function cardEnding(expiry: number | null): object {
    const date = expiry === null ? null : timeline.dateOf(expiry);
    const archivos = [scanOf(person.form, kind, number, date)];
    return { papelTipo, papelNumero: number, papelFechaVencimiento: date, archivos };
  }
  const enter = (expiry: number | null): Promise<unknown> =>
    manager('POST', `/users/${person.id}/papers`, { ...cardEnding(expiry), papelConfirmado: true });

  async function claim(expiry: number): Promise<void> {
    const token = tokenOf(await manager('POST', `/users/${person.id}/papers-link`));
    await callsAs(firm.url)('POST', '/papers/claims', { ...cardEnding(expiry), token });
  }

  function planCard(expiry: number | null): void {
    const issued =
      expiry !== null && months ? timeline.dayOf(addMonths(timeline.dateOf(expiry), -months)) : since;
    if (expiry === null || issued <= since) return timeline.on(since, person, () => enter(expiry));

    const key = `${kind} ${person.n} ${expiry === daysLeft}`;
    const [former, reviewed] = [issued - daysLate(key, issued), issued + daysInReview(key, issued)];
    planCard(former);
    if (reviewed >= person.until) return;

    if (kind === 'permit' && issued > former + 5 && former > since)
      timeline.on(former, person, () =>
        office('POST', `/users/${person.id}/waivers`, {
          papelTipo,
          motivo: 'La DGT tiene su trámite pendiente',
          hasta: timeline.dateOf(reviewed),
        }),
      );
    else if (!isReserved) planCalls(firm, person, name, former, issued);

    if (isReserved || luck(`claim ${key}`) < 0.7) return timeline.on(issued, person, () => enter(expiry));
    timeline.on(issued, person, () => claim(expiry));
    timeline.on(reviewed, person, () => settle(firm, person, { kind: papelTipo }));
  }
  planCard(daysLeft);
}

export function planPapers(firm: Firm, person: Person): void {
  const job = jobOf(person.n);
  if (!job) return;
  const since = PROMOTIONS[person.n] ?? person.joins;
  for (const paper of papersOf(person.n, job, FLAWS[person.n])) planPaper(firm, person, paper, since);
  firm.timeline.on(since, person, () =>
    firm.office('PATCH', `/users/${person.id}`, { puestoId: firm.jobs.get(job) }),
  );
}
