import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useMe, useSite } from '../lib/context.js';
import { fullName } from '../lib/format.js';
import { linkTo, route } from '../lib/route.js';
import { signOut } from '../lib/session.js';
import { ActionButton } from '../ui/action-button.js';
import { Brand } from '../ui/doorway.js';
import { Icon } from '../ui/icon.js';
import { Page } from '../ui/page.js';
import { findScreen, type Screen } from './screen.js';

/** More than this many entries do not fit across a phone, and fold into a menu. */
const MOST_TABS = 2;

export function Shell({ screens }: { screens: Screen[] }): VNode {
  const [{ path }, me, { settings }] = [route.use(), useMe(), useSite()];
  const [open, setOpen] = useState(false);
  const screen = findScreen(screens, path);
  const folds = screens.filter(({ menu }) => menu).length > MOST_TABS;
  return (
    <div class="shell">
      <header class={folds ? 'folds' : 'tabs'}>
        <Brand name={settings.organizacion} />
        {folds && (
          <button class="menu" aria-expanded={open} onClick={() => setOpen(!open)}>
            <Icon name="menu" /> Menú
          </button>
        )}
        <nav aria-label="Secciones">
          {screens.map(
            ({ path: to, menu }) =>
              menu && (
                <a
                  key={to}
                  href={linkTo(to)}
                  aria-current={screen?.path.startsWith(to) ? 'page' : undefined}
                  onClick={() => setOpen(false)}
                >
                  <Icon name={menu[1]} /> {menu[0]}
                </a>
              ),
          )}
          <p class="who">{fullName(me)}</p>
          <ActionButton run={signOut}>
            <Icon name="leave" /> Salir
          </ActionButton>
        </nav>
      </header>
      <main key={path}>
        {screen ? (
          <screen.View id={Number(path.split('/').pop())} />
        ) : (
          <Page title="Página no encontrada" intro="No existe, o su cuenta no tiene acceso a ella.">
            <p>
              <a href="#/">Ir al inicio</a>
            </p>
          </Page>
        )}
      </main>
    </div>
  );
}
