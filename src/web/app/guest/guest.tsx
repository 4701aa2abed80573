import type { VNode } from 'preact';
import { useSite } from '../../lib/context.js';
import { route } from '../../lib/route.js';
import { Doorway } from '../../ui/doorway.js';
import { findScreen, type Screen } from '../screen.js';
import { ForgotPassword } from './forgot-password.js';
import { Register } from './register.js';
import { SignIn } from './sign-in.js';

export const GUEST_SCREENS: Screen[] = [
  { path: '/', View: SignIn },
  { path: '/register', View: Register },
  { path: '/forgot', View: ForgotPassword },
];

/** Any other address shows the sign-in form, and then what it leads to. */
export function Guest(): VNode {
  const { settings } = useSite();
  const screens = GUEST_SCREENS.filter(({ View }) => View !== Register || settings.registro_abierto);
  const View = findScreen(screens, route.use().path)?.View ?? SignIn;
  return (
    <Doorway organization={settings.organizacion}>
      <View id={0} />
    </Doorway>
  );
}
