// The pages that links in mail open. Nothing is sent until the button is pressed, so a mail scanner that opens
// a link does not spend it.
import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, asFailure, call, ROOT } from '../lib/api.js';
import { useLoad } from '../lib/load.js';
import { Doorway } from '../ui/doorway.js';
import { Form } from '../ui/form.js';
import type { Values } from '../ui/form-values.js';
import { Notice, type Tone } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { LINK_PAGES, type LinkPage } from './link-pages.js';

const token = new URLSearchParams(location.hash.slice(1)).get('token') ?? '';
const INCOMPLETE = 'El enlace está incompleto. Ábralo de nuevo desde el mensaje.';

function LinkForm({ page }: { page: LinkPage }): VNode {
  const settings = useLoad(() => call(api.GET('/api/settings'))).data;
  const [outcome, setOutcome] = useState<[Tone, string] | null>(token ? null : ['bad', INCOMPLETE]);

  async function send(values: Values): Promise<void> {
    try {
      setOutcome(['good', await page.send(token, values)]);
    } catch (error) {
      const { code, details } = asFailure(error);
      if (code !== 'invalid_link' && !details.some(({ field }) => field === 'token')) throw error;
      setOutcome(['bad', `Este enlace ya se usó o caducó. ${page.remedy}`]);
    }
  }

  return (
    <Doorway organization={settings?.organizacion}>
      <Page title={page.title} intro={!outcome && page.intro}>
        {outcome ? (
          <Notice tone={outcome[0]}>{outcome[1]}</Notice>
        ) : (
          <Form send={send} button={page.button}>
            {page.fields?.(settings)}
          </Form>
        )}
        {outcome && settings?.aplicacion_web && (
          <a class="button" href={`${ROOT}app`}>
            Ir a mi cuenta
          </a>
        )}
      </Page>
    </Doorway>
  );
}

// A second link that opens in this tab changes the fragment alone.
addEventListener('hashchange', () => location.reload());

const page = LINK_PAGES[location.pathname.split('/').pop() ?? ''];
if (page) render(<LinkForm page={page} />, document.body);
