// One person's licenses, kept in memory by the functions that the service uses, with no database behind them.
import { ApiError } from '../../../src/contract/errors.js';
import { decide } from '../../../src/core/papers/decide.js';
import { guessAct } from '../../../src/core/papers/guess-act.js';
import { hearList } from '../../../src/core/papers/hear-list.js';
import { latestCard, NO_PAPER, standingEntries, UNSTORED } from '../../../src/core/papers/paper.js';
import { standingOn } from '../../../src/core/standing/standing.js';
import { lapsesOf } from '../../../src/core/standing/lapses.js';
import { addDays } from '../../../src/platform/calendar.js';

const FIRST_DAY = '2031-03-11';
const DAYS = new Map();
/** Day `n` of a story. */
export const dayAt = (n) => (n === null ? null : (DAYS.get(n) ?? DAYS.set(n, addDays(FIRST_DAY, n)).get(n)));

const DAY_OF = new Map();
const calendar = {
  dayOf: (time) => DAY_OF.get(time) ?? DAY_OF.set(time, new Date(time).toISOString().slice(0, 10)).get(time),
  instantOf: (day) => new Date(day),
};
const typeNames = new Map([3, 4].map((id) => [id, `type ${id}`]));

const NO_RULES = { requirements: [], kinds: new Map(), licenseNames: typeNames, jobNames: new Map() };

const ACTORS = {
  driver: { actorKind: 'person' },
  link: { actorKind: 'link' },
  manager: { actorKind: 'supervisor', actorId: 2 },
  key: { actorKind: 'key', apiKey: 'payroll' },
  list: { actorKind: 'import' },
  sync: { actorKind: 'key', apiKey: 'payroll', fromList: true },
};

export const valuesOf = (expiry, more) => ({
  type_id: 3,
  number: '1',
  first_year: null,
  expires_on: dayAt(expiry),
  ...more,
});

export function createDesk() {
  let lastId = 0;
  const said = { list: {}, sync: {} };
  const desk = {
    day: 0,
    papers: [],
    disabledPeriods: [],

    /** The license that a route would find: the first that is held, or else one whose removal is open. */
    first: () => desk.papers.find(latestCard) ?? desk.papers.find(({ claim }) => claim) ?? NO_PAPER,

    /** Gives the entries that it made, or the refusal. */
    act(actor, act, paper = desk.first()) {
      const occasion = { userId: 1, by: ACTORS[actor], now: new Date(dayAt(desk.day)), calendar, typeNames };
      let decision;
      try {
        decision = decide(desk.papers, paper, act, occasion);
      } catch (error) {
        if (error instanceof ApiError) return { refusal: error, entries: [] };
        throw error;
      }
      const entries = decision.entries.map((entry) => ({ ...entry, id: ++lastId }));
      if (entries.length === 0) return { entries };
      const { accepted, claim } = decision.after;
      const stored = {
        id: paper.id === UNSTORED ? desk.papers.length + 1 : paper.id,
        accepted,
        claim: claim?.entryId === UNSTORED ? { ...claim, entryId: lastId } : claim,
        entries: [...paper.entries, ...entries],
      };
      desk.papers = Object.assign([...desk.papers], { [stored.id - 1]: stored });
      return { entries };
    },

    /** As `PUT /api/users/{id}/licenses/{licenseId}` does. */
    put: (actor, form, paper = desk.first()) =>
      desk.act(actor, guessAct(paper, form, dayAt(desk.day)), paper),

    undo(entryId) {
      const paper = desk.papers.find(({ entries }) => entries.some(({ id }) => id === entryId));
      return desk.act('manager', { name: 'undo', entryId, reason: 'a mistake' }, paper);
    },

    /** `source` is 'list' or 'sync'. */
    hear(source, cells, wins = false) {
      const remembered = said[source][cells.type_id];
      const rules = { remembered, wins, takesEarlierDate: source === 'sync', today: dayAt(desk.day) };
      const { paper, act, left } = hearList(desk.papers, cells, rules);
      said[source][cells.type_id] = { ...remembered, ...cells };
      return { act, left, ...(act ? desk.act(source, act, paper) : { entries: [] }) };
    },

    /** The answers of `GET /api/users/{id}/eligibility` on these days. */
    answers(days, types) {
      const dayOf = (instant) => calendar.dayOf(instant.getTime());
      const accepted = ({ id, entries }) =>
        standingEntries(entries)
          .filter(({ effect }) => effect)
          .map(({ effect, since, firstDay, at, card }) => ({
            ...{ effect, firstDay, countsFrom: dayOf(since), recordedOn: dayOf(at) },
            license: {
              ...{ licencia_id: id, licencia_tipo: card.type_id, licencia_numero: card.number },
              ...{ licencia_fecha_vencimiento: card.expires_on, foto_id: card.photo_id },
            },
          }));
      const record = {
        since: FIRST_DAY,
        papers: desk.papers.map((paper) => ({ kindId: null, entries: accepted(paper) })),
        ...{ disabledPeriods: desk.disabledPeriods, rulings: [], formerPlacements: [] },
        placement: { departmentId: 5, jobId: null, from: FIRST_DAY, until: null },
        openClaims: desk.papers.flatMap(({ claim }) =>
          claim?.isRemoval === false
            ? {
                from: dayOf(claim.since),
                isLicense: true,
                typeId: claim.card.type_id,
                expiry: claim.card.expires_on,
              }
            : [],
        ),
      };
      const lapsos = lapsesOf(record, types, dayAt(desk.day));
      return days.map((day) => ({
        ...standingOn(record, NO_RULES, { day: dayAt(day), types, licenseDays: 0 }),
        lapsos,
      }));
    },
  };
  return desk;
}
