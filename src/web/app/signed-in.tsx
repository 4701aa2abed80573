import type { VNode } from 'preact';
import { api, call, type Schemas } from '../lib/api.js';
import { isAdmin, isManager, MeContext, needsSecondFactor, useSite } from '../lib/context.js';
import { useLoad } from '../lib/load.js';
import { forgetSession, session } from '../lib/session.js';
import { Dialog } from '../ui/dialog.js';
import { MyAccount } from './driver/my-account.js';
import { MyLicenses } from './driver/my-licenses.js';
import { EnrollDialog } from './driver/second-factor.js';
import { WhoseSession } from './driver/whose-session.js';
import { Guest, SIGN_IN } from './guest/guest.js';
import { SignInForm } from './guest/sign-in.js';
import type { Screen } from './screen.js';
import { Shell } from './shell.js';
import { Waiting } from './waiting.js';

const OWN_SCREENS: Screen[] = [
  { path: '/my-licenses', View: MyLicenses, menu: ['Mis licencias', 'card'] },
  { path: '/account', View: MyAccount, menu: ['Mi cuenta', 'person'] },
];

async function loadAccount(
  settings: Schemas['Settings'],
): Promise<{ me: Schemas['Account']; screens: Screen[] }> {
  const me = await call(api.GET('/api/me'));
  if (!isManager(me)) return { me, screens: OWN_SCREENS };
  if (needsSecondFactor(me, settings)) return { me, screens: [...OWN_SCREENS].reverse() };
  // These screens are bundled apart, so that a driver's phone never fetches them.
  const { MANAGER_SCREENS, ADMIN_SCREENS } = await import('./screens.js');
  return { me, screens: [...MANAGER_SCREENS, ...(isAdmin(me) ? ADMIN_SCREENS : []), ...OWN_SCREENS] };
}

export function SignedIn(): VNode {
  const { settings } = useSite();
  const account = useLoad(() => loadAccount(settings));
  const { ended } = session.use();
  if (!account.data) return ended ? <Guest /> : <Waiting on={account} />;
  const { me, screens } = account.data;
  return (
    <MeContext.Provider value={me}>
      <Shell key={me.usuario_id} screens={[...screens, { path: SIGN_IN, View: WhoseSession }]} />
      <EnrollDialog />
      {/* The sign-in opens over the screen, so that a half-filled form is still there afterwards. */}
      {ended && (
        <Dialog title="Su sesión terminó" onClose={() => session.get().ended && forgetSession()}>
          <p>Inicie sesión de nuevo para seguir donde estaba.</p>
          <SignInForm login={me.usuario_login} />
        </Dialog>
      )}
    </MeContext.Provider>
  );
}
