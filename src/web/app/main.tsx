import type { VNode } from 'preact';
import { api, call } from '../lib/api.js';
import { SiteContext } from '../lib/context.js';
import { useLoad } from '../lib/load.js';
import { session } from '../lib/session.js';
import { createStore } from '../lib/store.js';
import { drawPage } from '../ui/draw-page.js';
import { Toast } from '../ui/toast.js';
import { Guest } from './guest/guest.js';
import { SignedIn } from './signed-in.js';
import { Waiting } from './waiting.js';

const online = createStore(navigator.onLine);
for (const event of ['online', 'offline']) addEventListener(event, () => online.set(navigator.onLine));

function App(): VNode {
  const site = useLoad(async () => {
    const [settings, catalogs] = await Promise.all([
      call(api.GET('/api/settings')),
      call(api.GET('/api/catalogs')),
    ]);
    catalogs.departamentos.sort((a, b) => a.nombre.localeCompare(b.nombre, 'es'));
    return { settings, catalogs };
  });
  const { token } = session.use();
  return (
    <>
      {!online.use() && (
        <p class="offline" role="status">
          Sin conexión. Lo que escriba seguirá aquí cuando vuelva la señal.
        </p>
      )}
      {site.data ? (
        <SiteContext.Provider value={site.data}>{token ? <SignedIn /> : <Guest />}</SiteContext.Provider>
      ) : (
        <Waiting on={site} />
      )}
      <Toast />
    </>
  );
}

// An older browser would fail on a later screen, so nothing is drawn and the HTML's "could not open" message shows.
const isNewEnough = 'at' in Array.prototype && 'HTMLDialogElement' in window;
if (isNewEnough) drawPage(<App />);
