// Whether a row disables or enables its person, now or on a later day.
import { spanishDay } from '../../../platform/calendar.js';
import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { type Account, mayImport } from '../person/queries.js';
import type { Person } from '../person/roster.js';
import type { Row, Rules } from '../row/read-row.js';
import type { Situation } from '../verdict.js';
import type { Changes, Comparison, Judgment } from './judgment.js';

type Judged = Comparison<Changes> & Pick<Judgment, 'said'> & { situation?: Situation };

const NOTHING: Judged = { causes: [], notes: [] };

export function judgeDismissal(
  row: Row,
  dismissal: Cause,
  person: Person | undefined,
  { update, listWins }: Rules,
): Judged {
  const and = (en: string, es: string): Cause[] => [
    cause(`${dismissal.en}, ${en}`, `${dismissal.es}, ${es}`),
  ];
  const { account, earlier } = person ?? {};
  const presentOn = earlier && !earlier.hasLeft ? earlier.line : row.presentOn;
  if (presentOn)
    return { causes: [], notes: and(`but line ${presentOn} does not`, `pero la fila ${presentOn} no`) };
  if (!account || earlier) return { causes: [dismissal], notes: [] };
  const said = { fields: { deshabilitado: true }, licenses: {} };
  if (account.disabled) return { causes: [dismissal], notes: [], said };
  if (account.said.fields.deshabilitado === true && !listWins) {
    const notes = and(
      'as it did before, but the account has been enabled since',
      'como antes, pero su cuenta se reactivó después, y sigue habilitada',
    );
    return { causes: [], notes, situation: 'unchanged' };
  }
  if (!update || !mayImport(account, 'disable')) {
    const notes = and(`but usuario_id ${account.id} is left enabled`, 'pero su cuenta sigue habilitada');
    return { causes: [], notes, situation: mayImport(account, 'disable') ? 'leaving' : 'unchanged' };
  }
  const causes = and('so the account is disabled', 'así que se deshabilita su cuenta');
  return { changes: { disabled: true }, causes, notes: [], said, situation: 'leaving' };
}

export function judgeLeavingDay({ leavesOn }: Row, account: Account | undefined, updating: boolean): Judged {
  if (leavesOn === undefined || leavesOn === (account?.leaves_on ?? null) || account?.disabled)
    return NOTHING;
  const situation = leavesOn ? 'leaving' : 'changed';
  if (!updating) {
    const left = cause('the leaving date differs, and is left as it is', 'La fecha de baja no se aplica');
    return { causes: [], notes: [left], situation };
  }
  const said = leavesOn
    ? cause(`will be disabled on ${leavesOn}`, `Se deshabilitará el ${spanishDay(leavesOn)}`)
    : cause('the planned leaving is called off', 'Se anula la baja que estaba programada');
  return { changes: { leavesOn }, causes: [said], notes: [], situation };
}

/** A manager's rights would come back with the account, so that takes an administrator's own hand. */
export function judgeReturn(row: Row, account: Account, { update, enableReturning }: Rules): Judged {
  if (!account.disabled) return NOTHING;
  const mayReturn = !row.unclear && !row.leavesOn && mayImport(account, 'enable');
  if (mayReturn && enableReturning) {
    const causes = [cause('returns, so the account is enabled', 'Regresa, así que se habilita su cuenta')];
    return { changes: { disabled: false }, causes, notes: [], situation: 'returning' };
  }
  const stays = cause('the account stays disabled', 'Su cuenta sigue deshabilitada');
  const notes = update || enableReturning ? [stays] : [];
  return { causes: [], notes, situation: mayReturn ? 'returning' : undefined };
}
