import type { VNode } from 'preact';
import { api, call, ifMatch, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe, useSite } from '../../lib/context.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm } from '../../ui/edit-form.js';
import { Facts } from '../../ui/page.js';
import { LicenseCard } from '../shared/license-card.js';
import {
  AddLicense,
  CorrectLicense,
  RemoveLicense,
  RenewLicense,
  type SaveLicense,
} from '../shared/license-dialogs.js';
import { asRequest, snapshotOf } from '../shared/license-fields.js';
import { Photo } from '../shared/license-photo.js';

function Confirmation({ license, save }: { license: Schemas['HeldLicense']; save: SaveLicense }): VNode {
  const snapshot = snapshotOf(license);
  const { Tipo, Número, Vencimiento } = snapshot.facts;
  return license.licencia_confirmada ? (
    <ActionButton
      run={() => save({ ...asRequest(license), licenciaConfirmada: false }, ifMatch(license.version))}
      done="Confirmación retirada."
    >
      Retirar confirmación
    </ActionButton>
  ) : (
    <DialogButton
      class={license.estado === 'vigente' && !license.por_revisar ? 'primary' : undefined}
      label="Confirmar"
      title="¿Vio la licencia?"
    >
      <EditForm
        of={snapshot}
        send={(_, header) => save({ ...asRequest(license), licenciaConfirmada: true }, header)}
        button="Sí, coincide"
        done="Licencia confirmada."
      >
        <p>Confírmela solo si el documento dice lo mismo.</p>
        <Facts of={{ Tipo, Número, Vencimiento }} />
        {license.foto_id && <Photo id={license.foto_id} />}
      </EditForm>
    </DialogButton>
  );
}

export function PersonLicenses({
  person,
  mayChange,
}: {
  person: Schemas['UserDetail'];
  mayChange: boolean;
}): VNode {
  const [me, id] = [useMe(), person.usuario_id];
  const forOther = id !== me.usuario_id;
  const byWhatsapp =
    useSite().settings.whatsapp && person.acepta_whatsapp && person.consentimiento_whatsapp?.vale;
  const unreachable = (!person.usuario_correo || person.correo_rechazado !== null) && !byWhatsapp;
  const otherwise = person.usuario_celular ? 'Por teléfono' : 'En persona';
  return (
    <>
      {person.licencias.length === 0 && <p class="card empty">No tiene licencias registradas.</p>}
      {person.licencias.map((license) => {
        const path = { id, licenseId: license.licencia_id };
        const save: SaveLicense = (body, header) =>
          call(api.PUT('/api/users/{id}/licenses/{licenseId}', { params: { path, header }, body }));
        return (
          <LicenseCard
            key={license.licencia_id}
            license={license}
            insteadOfReminder={unreachable ? otherwise : undefined}
          >
            {mayChange && <RenewLicense license={license} save={save} forOther={forOther} />}
            {mayChange && <CorrectLicense license={license} save={save} forOther={forOther} />}
            {mayChange && forOther && <Confirmation license={license} save={save} />}
            {isAdmin(me) && (
              <RemoveLicense
                license={license}
                forOther={forOther}
                remove={(header) =>
                  call(api.DELETE('/api/users/{id}/licenses/{licenseId}', { params: { path, header } }))
                }
              />
            )}
          </LicenseCard>
        );
      })}
      {mayChange && (
        <div class="actions">
          <AddLicense
            forOther={forOther}
            add={(body) => call(api.POST('/api/users/{id}/licenses', { params: { path: { id } }, body }))}
          />
        </div>
      )}
    </>
  );
}
