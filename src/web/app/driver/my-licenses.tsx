import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useMe, useSite } from '../../lib/context.js';
import { useLoad } from '../../lib/load.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { LicenseCard } from '../shared/license-card.js';
import {
  AddLicense,
  CorrectLicense,
  RemoveLicense,
  RenewLicense,
  type SaveLicense,
} from '../shared/license-dialogs.js';
import { Standing } from '../shared/standing.js';
import { AddressNotice } from './address.js';
import { useChannels, WhatsappNotice, whatsappObstacle } from './channels.js';
import { loadRejections, Rejections } from './rejections.js';

function MyLicense({
  license,
  unreachable,
}: {
  license: Schemas['HeldLicense'];
  unreachable: boolean;
}): VNode {
  const path = { id: license.licencia_id };
  const save: SaveLicense = (body, header) =>
    call(api.PUT('/api/me/licenses/{id}', { params: { path, header }, body }));
  return (
    <LicenseCard license={license} insteadOfReminder={unreachable ? 'No hay adónde enviarlo' : undefined}>
      <RenewLicense license={license} save={save} />
      <CorrectLicense license={license} save={save} />
      <RemoveLicense
        license={license}
        remove={(header) => call(api.DELETE('/api/me/licenses/{id}', { params: { path, header } }))}
      />
    </LicenseCard>
  );
}

/** The code for papers is bundled apart, so that a phone fetches it only if the office uses papers. */
async function loadStanding(): Promise<{ standing: Schemas['Eligibility']; papers?: VNode }> {
  const [standing, { papeles: papers }, { tipos_papel: kinds }] = await Promise.all([
    call(api.GET('/api/me/eligibility')),
    call(api.GET('/api/me/papers')),
    call(api.GET('/api/paper-types')),
  ]);
  if ([papers, kinds, standing.licencias_exigidas].every(({ length }) => length === 0)) return { standing };
  const { MyPapers } = await import('./my-papers.js');
  return { standing, papers: <MyPapers of={{ standing, papers, kinds }} /> };
}

export function MyLicenses(): VNode {
  const me = useMe();
  const channels = useChannels();
  const { settings } = useSite();
  const list = useLoad(() =>
    Promise.all([call(api.GET('/api/me/licenses')), loadRejections(), loadStanding()]),
  );
  const byWhatsapp = settings.whatsapp && me.acepta_whatsapp && !whatsappObstacle(channels);
  const unreachable = (!me.usuario_correo || !!channels?.correo_rechazado) && !byWhatsapp;
  return (
    <Page title="Mis licencias" intro={`Hola, ${me.usuario_nombre}.`}>
      <Loaded from={list}>
        {([{ licencias }, rejections, { standing }]) => (
          <>
            <Standing of={standing} isOld={!!list.failure} />
            <Rejections of={rejections} />
            {licencias.length === 0 ? (
              <p class="card empty">
                Aún no tiene licencias. Agregue la suya y le avisaremos antes de que venza.
              </p>
            ) : (
              <div class="cards">
                {licencias.map((license) => (
                  <MyLicense key={license.licencia_id} license={license} unreachable={unreachable} />
                ))}
              </div>
            )}
          </>
        )}
      </Loaded>
      <div class="actions">
        <AddLicense add={(body) => call(api.POST('/api/me/licenses', { body }))} />
      </div>
      {list.data?.[2].papers}
      <WhatsappNotice channels={channels} />
      <AddressNotice channels={channels} />
    </Page>
  );
}
