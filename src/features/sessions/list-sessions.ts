import type { Claims, Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { SECOND } from '../../platform/timing.js';
import { findSessions, type StoredSession } from './queries.js';

const KINDS: Record<string, string> = { mobile: 'celular', tablet: 'tableta', desktop: 'computadora' };

/** What is shown for a token that was issued before sessions were recorded. */
const unrecorded = ({ jti, exp }: Claims): StoredSession => ({
  id: jti,
  iniciada_en: null,
  vence_en: new Date(exp * SECOND).toISOString(),
  ip: null,
  user_agent: null,
});

/** The `User-Agent` is read here and not when it is stored, which keeps the cost away from signing in. */
export async function listSessions(db: Queryable, claims: Claims): Promise<Schemas['OpenSession'][]> {
  const [stored, { default: Bowser }] = await Promise.all([findSessions(db, claims), import('bowser')]);
  const sessions = stored[0]?.id === claims.jti ? stored : [unrecorded(claims), ...stored];
  return sessions.map(({ user_agent: userAgent, ...session }) => {
    const device = userAgent ? Bowser.parse(userAgent) : undefined;
    const kind = KINDS[device?.platform.type ?? ''];
    return {
      ...session,
      actual: session.id === claims.jti,
      dispositivo: kind ?? 'otro',
      navegador: (kind && device?.browser.name) || null,
      sistema: device?.os.name || null,
    };
  });
}
