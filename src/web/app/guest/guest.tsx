import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useSite } from '../../lib/context.js';
import { go, route } from '../../lib/route.js';
import { Doorway } from '../../ui/doorway.js';
import { findScreen, type Screen } from '../screen.js';
import { ForgotPassword } from './forgot-password.js';
import { Register } from './register.js';
import { SignIn } from './sign-in.js';

/** A link's page leads here. Someone else may be signed in on a shared phone, so this path asks before opening an account. */
export const SIGN_IN = '/sign-in';

export const GUEST_SCREENS: Screen[] = [
  { path: '/', View: SignIn },
  { path: '/register', View: Register },
  { path: '/forgot', View: ForgotPassword },
];

/** Any other address shows the sign-in form, and opens its own screen after the sign-in. */
export function Guest(): VNode {
  const { settings } = useSite();
  const screens = GUEST_SCREENS.filter(({ View }) => View !== Register || settings.registro_abierto);
  const { path } = route.use();
  useEffect(() => void (path === SIGN_IN && go('/', { replace: true })), [path]);
  const View = findScreen(screens, path)?.View ?? SignIn;
  return (
    <Doorway organization={settings.organizacion}>
      <View id={0} />
    </Doorway>
  );
}
