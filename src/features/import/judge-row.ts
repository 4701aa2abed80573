// Decides what becomes of a row. A dry run and a real one share it, so they cannot disagree.
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { caseKey, loginKey } from '../../platform/text.js';
import { type Cause, cause } from '../../platform/spreadsheet/causes.js';
import { type Claims, emailOf, loginOf } from './claims.js';
import { type Changes, compareLicense, comparePerson, differences, heldLicense } from './compare.js';
import {
  EMAIL,
  type Field,
  type Form,
  HAS_LICENSE,
  LABELS,
  LICENSE_FIELDS,
  LOGIN,
  SECRETS,
} from './fields.js';
import type { Account, Claim } from './queries.js';
import type { Problem, Row, Rules } from './read-row.js';
import type { Outcome } from './verdict.js';

export interface Judgment {
  outcome: Outcome;
  causes: Cause[];
  /** The account to make, or what to change in the one that has the row's address. */
  create?: Form;
  changes?: Changes;
  /** An expiry that is new to the service, and gets reminders. */
  newExpiry?: string | null;
}

export interface Evidence {
  accounts: readonly Account[];
  claims: Claims;
  rules: Rules;
}

/** Set only when an account is made. */
const FIXED: Field[] = [...SECRETS, 'usuarioRolId'];

const refused = (causes: Cause[]): Judgment => ({ outcome: 'refused', causes });
const skipped = (...causes: Cause[]): Judgment => ({ outcome: 'skipped', causes });

const usedOn = (field: Field, claim: Claim | undefined): Cause[] =>
  claim
    ? [
        cause(
          `${field} is already used on line ${claim.line}`,
          `${LABELS[field]}: ya aparece en la fila ${claim.line}, con otros datos`,
        ),
      ]
    : [];
const heldBy = (field: Field, account: Account | undefined): Cause[] =>
  account
    ? [
        cause(
          `${field} belongs to another account (usuario_id ${account.id})`,
          `${LABELS[field]}: pertenece a otra cuenta`,
        ),
      ]
    : [];

const hasLogin = (account: Account, row: Row): boolean => loginKey(account.login) === loginKey(loginOf(row));
const isOwn = (account: Account, row: Row): boolean =>
  account.email_key === caseKey(emailOf(row)) && (!row.form[LOGIN] || hasLogin(account, row));

function judgeGone(
  row: Row,
  gone: Cause,
  account: Account | undefined,
  { claims, rules }: Evidence,
): Judgment {
  const but = (en: string, es: string): Cause => cause(`${gone.en}, ${en}`, `${gone.es}, ${es}`);
  const listed = claims.find(row, 'person');
  if (listed) return skipped(but(`but line ${listed.line} does not`, `pero la fila ${listed.line} no`));
  if (!account || account.disabled || claims.find(row, 'gone')) return skipped(gone);
  if (!rules.update || account.role_id === ADMINISTRATOR)
    return skipped(but(`but usuario_id ${account.id} is left enabled`, 'pero su cuenta sigue habilitada'));
  claims.add(row, 'gone', {});
  return {
    outcome: 'updated',
    causes: [but('so the account is disabled', 'así que se deshabilita su cuenta')],
    changes: { disable: true },
  };
}

/** Why a row cannot be a new person, nor the person of an earlier row or of `own`. */
function clashes(
  row: Row,
  earlier: Claim | undefined,
  own: Account | undefined,
  { accounts, claims }: Evidence,
): Cause[] {
  const login = row.form[LOGIN] || !(earlier ?? own) ? claims.find(row, 'login') : undefined;
  const inFile = [...usedOn(LOGIN, login), ...usedOn(EMAIL, earlier)];
  if (earlier) {
    const disagrees = ([field, digest]: [string, string]): boolean =>
      field in earlier.cells
        ? earlier.cells[field] !== digest
        : field === LOGIN || FIXED.includes(field as Field);
    return Object.entries(claims.cellsOf(row, 'person')).some(disagrees) ? inFile : [];
  }
  if (login || own) return inFile;
  return [
    ...heldBy(
      LOGIN,
      accounts.find((account) => hasLogin(account, row)),
    ),
    ...heldBy(
      EMAIL,
      accounts.find(({ email_key }) => email_key === caseKey(emailOf(row))),
    ),
  ];
}

/** Claims what the row says, and returns the part of it that no earlier row has said. */
function claimNews(
  row: Row,
  earlier: Claim | undefined,
  own: Account | undefined,
  type: number | undefined,
  claims: Claims,
): Partial<Form> {
  const cells = { ...earlier?.cells, ...claims.cellsOf(row, 'person') };
  claims.add(row, 'person', { created: !own, ...earlier, cells });
  if (!earlier && (row.form[LOGIN] || !own)) claims.add(row, 'login', {});
  const newLicense = type !== undefined && !claims.find(row, type);
  if (newLicense) claims.add(row, type, { cells: claims.cellsOf(row, 'license') });
  const isNews = (field: Field): boolean =>
    field === HAS_LICENSE || LICENSE_FIELDS.includes(field)
      ? newLicense
      : !earlier || (field in cells && !(field in earlier.cells));
  return Object.fromEntries(Object.entries(row.form).filter(([field]) => isNews(field as Field)));
}

function judgeChanges(
  row: Row,
  news: Partial<Form>,
  own: Account | undefined,
  { claims, rules }: Evidence,
): Judgment {
  const { catalogs } = rules.facts;
  const held = own && heldLicense(news, own);
  const [person, license] = [
    comparePerson(news, own?.columns ?? {}, catalogs),
    compareLicense(news, held, catalogs),
  ];
  const causes = [...person.causes, ...license.causes];
  if (own && (news.usuarioRolId ?? own.role_id) !== own.role_id)
    causes.push(cause('usuarioRolId differs, and is left as it is', 'El rol es otro, y queda igual'));
  const disabled = own !== undefined && (own.disabled || claims.find(row, 'gone') !== undefined);
  if (disabled) causes.push(cause('the account stays disabled', 'Su cuenta sigue deshabilitada'));
  if (!person.changes && !license.changes) return skipped(...causes);
  const expiry = license.changes?.license?.expires_on;
  return {
    outcome: own ? 'updated' : 'imported',
    causes,
    changes: { ...person.changes, ...license.changes },
    newExpiry: disabled || expiry === held?.expires_on ? undefined : expiry,
  };
}

export function judgeRow(row: Row, evidence: Evidence): Judgment {
  const { accounts, claims, rules } = evidence;
  const earlier = claims.find(row, 'person');
  // An account that this import has made is not there in a dry run, so neither run looks at it.
  const own = earlier?.created ? undefined : accounts.find((account) => isOwn(account, row));
  if (row.gone) return judgeGone(row, row.gone, own, evidence);

  const updating = rules.update === true && own !== undefined;
  const held = updating && (row.form.licenciaTipo || !earlier) ? heldLicense(row.form, own) : undefined;
  const isHarmless = ({ field, blank }: Problem): boolean => {
    if (field && LICENSE_FIELDS.includes(field)) return Boolean(blank && held);
    return updating ? Boolean(blank || (field && FIXED.includes(field))) : Boolean(blank && earlier);
  };
  const problems = row.problems.filter((problem) => !isHarmless(problem));
  if (problems.length > 0) return refused(problems);
  const clashing = clashes(row, earlier, own, evidence);
  if (clashing.length > 0) return refused(clashing);

  const type = row.form.poseeLicencia ? (row.form.licenciaTipo ?? held?.type_id) : undefined;
  const sameType = type === undefined ? undefined : claims.find(row, type);
  if (
    sameType &&
    Object.entries(claims.cellsOf(row, 'license')).some(([field, digest]) => sameType.cells[field] !== digest)
  ) {
    const { line } = sameType;
    return refused([
      cause(
        `line ${line} gives this person the same type of license, with other data`,
        `La fila ${line} trae el mismo tipo de licencia para esta persona, con otros datos`,
      ),
    ]);
  }

  const news = claimNews(row, earlier, own, type, claims);
  if (earlier && Object.keys(news).length === 0) {
    const { line } = sameType ?? earlier;
    return skipped(cause(`repeats line ${line}`, `Repite la fila ${line}`));
  }
  if (own && !updating) return skipped(...differences(news, own));
  if (own ?? earlier) return judgeChanges(row, news, own, evidence);
  const create = { ...row.form, usuarioLogin: loginOf(row) } as Form;
  return { outcome: 'imported', causes: [], create, newExpiry: create.licenciaFechaVencimiento };
}
