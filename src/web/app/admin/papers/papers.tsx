import type { VNode } from 'preact';
import { api, call } from '../../../lib/api.js';
import { useLoad } from '../../../lib/load.js';
import { Loaded } from '../../../ui/loaded.js';
import { Page } from '../../../ui/page.js';
import { Jobs } from './jobs.js';
import { Kinds } from './kinds.js';
import { Requirements } from './requirements.js';

export function Papers(): VNode {
  const read = useLoad(() =>
    Promise.all([
      call(api.GET('/api/paper-types')),
      call(api.GET('/api/jobs')),
      call(api.GET('/api/requirements')),
    ]),
  );
  return (
    <Page title="Papeles" intro="Lo que la empresa pide además de la licencia, y a quién se lo pide.">
      <Loaded from={read}>
        {([{ tipos_papel: kinds }, { puestos: jobs }, { requisitos: requirements }]) => (
          <>
            <div class="halves">
              <Kinds kinds={kinds} requirements={requirements} />
              <Jobs jobs={jobs} requirements={requirements} />
            </div>
            <Requirements kinds={kinds} jobs={jobs} requirements={requirements} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
