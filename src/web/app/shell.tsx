import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useMe, useSite } from '../lib/context.js';
import { fullName, todayIn } from '../lib/format.js';
import { refresh } from '../lib/load.js';
import { go, linkTo, route } from '../lib/route.js';
import { signOut } from '../lib/session.js';
import { Brand } from '../ui/doorway.js';
import { Icon } from '../ui/icon.js';
import { Page } from '../ui/page.js';
import { announce } from '../ui/toast.js';
import { GUEST_SCREENS } from './guest/guest.js';
import { findScreen, type Screen } from './screen.js';

/** More than this many entries do not fit across a phone, and fold into a menu. */
const MOST_TABS = 2;

async function leave(): Promise<void> {
  if (!(await signOut()))
    announce('Salió en este dispositivo, pero el servidor no confirmó el cierre de la sesión.');
}

/** A tab that stays in front all night would otherwise keep yesterday's "may drive". */
function useRefreshAtMidnight(zone: string): void {
  useEffect(() => {
    let day = todayIn(zone);
    const watch = setInterval(() => {
      if (todayIn(zone) === day) return;
      day = todayIn(zone);
      refresh();
    }, 10_000);
    return () => clearInterval(watch);
  }, [zone]);
}

export function Shell({ screens }: { screens: Screen[] }): VNode {
  const { path } = route.use();
  const me = useMe();
  const { settings } = useSite();
  useRefreshAtMidnight(settings.zona_horaria);
  const [open, setOpen] = useState(false);
  const screen = findScreen(screens, path);
  // "Back" can lead to a form that only a guest has.
  const forGuests = GUEST_SCREENS.some((guests) => guests.path === path) && !screen;
  useEffect(() => void (forGuests && go('/', { replace: true })), [forGuests]);
  const folds = screens.filter(({ menu }) => menu).length > MOST_TABS;

  /** Handles the click itself so that choosing the open screen reloads it, which its link alone would not do. */
  function choose(event: MouseEvent, to: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setOpen(false);
    go(to);
    refresh();
  }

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
                  onClick={(event) => choose(event, to)}
                >
                  <Icon name={menu[1]} /> {menu[0]}
                </a>
              ),
          )}
          <p class="who">{fullName(me)}</p>
          <button onClick={() => void leave()}>
            <Icon name="leave" /> Salir
          </button>
        </nav>
      </header>
      <main key={path}>
        {screen ? (
          <screen.View id={Number(path.split('/').pop())} />
        ) : forGuests ? null : (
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
