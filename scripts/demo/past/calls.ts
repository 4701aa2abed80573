import type { Schemas } from '../../../src/contract/types.js';
import { type Firm, managerOf, type Person } from './firm.js';
import { luck, trend } from './habits.js';

/**
 * The calls about something that expired on one day and was renewed on another. None leaves a day to call again, or a
 * phone marked as wrong, which would put its person on today's lists.
 */
export function planCalls(firm: Firm, person: Person, what: string, expiry: number, renewal: number): void {
  function call(day: number, body: Schemas['CallRequest']): void {
    if (day > person.joins && day < renewal)
      firm.timeline.on(day, person, () => managerOf(firm, person)('POST', `/users/${person.id}/calls`, body));
  }
  if (!person.form.usuarioCelular) return;
  const chance = luck(`call ${person.n} ${what}`);
  if (chance < trend(expiry, 0.1, 0.7))
    call(expiry - 12, { resultado: 'avisado', nota: `Ya sabe que vence: ${what}` });
  if (chance > 0.6) call(Math.max(expiry, person.joins) + 2, { resultado: 'sin_respuesta' });
  if (renewal - 4 > expiry)
    call(renewal - 2, { resultado: 'promete', nota: `Tiene cita para renovar: ${what}` });
}
