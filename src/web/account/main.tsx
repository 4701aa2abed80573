// The pages that links in messages open. Opening one only checks the link, so a mail scanner does not use it up.
import './fill-ins.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, ROOT } from '../lib/api.js';
import { useLoad } from '../lib/load.js';
import { Doorway } from '../ui/doorway.js';
import { drawPage } from '../ui/draw-page.js';
import type { Values } from '../ui/form-values.js';
import { Form } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { INCOMPLETE, token, unlessDead } from './link-token.js';
import type { LinkPage, OpenLink } from './link-page.js';
import { LINK_PAGES } from './link-pages.js';
import { PapersPage } from './papers.js';

function LinkForm({ page }: { page: LinkPage }): VNode {
  const [outcome, setOutcome] = useState<{ text: string; canSignIn: boolean }>();
  const opened = useLoad(() =>
    Promise.all([
      call(api.GET('/api/settings')),
      unlessDead(() => call(api.POST('/api/links/check', { body: { token, tipo: page.kind } }))),
    ]),
  );
  const [settings, subject] = opened.data ?? [];
  const link = settings && subject && { token, settings, subject };
  async function send(open: OpenLink, values: Values): Promise<void> {
    const text = await page.send(open, values);
    setOutcome({ text, canSignIn: open.subject.tiene_password || page.kind === 'password-reset' });
  }
  // A dead link leads to the sign-in, where another can be requested. A renewal link's holder may have no account.
  const leadsToApp = outcome ? outcome.canSignIn : !link && page.kind !== 'renewal';
  return (
    <Doorway organization={settings?.organizacion}>
      <Page title={page.title}>
        {outcome ? (
          <Notice tone="good">{outcome.text}</Notice>
        ) : (
          <Loaded from={opened}>
            {() =>
              link ? (
                <Form send={(values) => send(link, values)} button={page.button} stayOpen>
                  <page.Fields {...link} />
                </Form>
              ) : (
                <Notice tone="bad">
                  {token ? `Este enlace ya se usó o caducó. ${page.remedy}` : INCOMPLETE}
                </Notice>
              )
            }
          </Loaded>
        )}
        {leadsToApp && settings?.aplicacion_web && (
          <a class="button" href={`${ROOT}app#/sign-in`}>
            Entrar a mi cuenta
          </a>
        )}
      </Page>
    </Doorway>
  );
}

// Opening a second link in this tab changes only the fragment, which would not load the page again.
addEventListener('hashchange', () => location.reload());

const name = location.pathname.split('/').pop() ?? '';
const page = LINK_PAGES[name];
// An older browser could draw the form and then fail to send it, so it gets the HTML's "could not open" message.
const isNewEnough = 'flatMap' in Array.prototype && 'AbortController' in window;
if (page && isNewEnough) drawPage(<LinkForm page={page} />);
if (name === 'papers' && isNewEnough) drawPage(<PapersPage />);
