import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useMe } from '../../lib/context.js';
import { useLoad } from '../../lib/load.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { LicenseCard } from '../shared/license-card.js';
import { AddLicense, CorrectLicense, RemoveLicense, RenewLicense } from '../shared/license-dialogs.js';
import { UnverifiedAddress } from './address.js';

function MyLicense({ license }: { license: Schemas['HeldLicense'] }): VNode {
  const params = { path: { id: license.licencia_id } };
  const save = (body: Schemas['LicenseRequest']): Promise<unknown> =>
    call(api.PUT('/api/me/licenses/{id}', { params, body }));
  return (
    <LicenseCard license={license}>
      <RenewLicense license={license} save={save} />
      <CorrectLicense license={license} save={save} />
      <RemoveLicense license={license} remove={() => call(api.DELETE('/api/me/licenses/{id}', { params }))} />
    </LicenseCard>
  );
}

export function MyLicenses(): VNode {
  const list = useLoad(() => call(api.GET('/api/me/licenses')));
  return (
    <Page title="Mis licencias" intro={`Hola, ${useMe().usuario_nombre}.`}>
      <Loaded from={list}>
        {({ licencias }) =>
          licencias.length === 0 ? (
            <p class="card empty">
              Aún no tiene licencias. Agregue la suya y le avisaremos antes de que venza.
            </p>
          ) : (
            <div class="cards">
              {licencias.map((license) => (
                <MyLicense key={license.licencia_id} license={license} />
              ))}
            </div>
          )
        }
      </Loaded>
      <div class="actions">
        <AddLicense save={(body) => call(api.POST('/api/me/licenses', { body }))} />
      </div>
      <UnverifiedAddress />
    </Page>
  );
}
