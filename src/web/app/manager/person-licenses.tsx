import type { VNode } from 'preact';
import { api, call, Failure, ifMatch, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe, useSite } from '../../lib/context.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { Facts } from '../../ui/page.js';
import { CardFiles, LoadedFiles, useFiles } from '../shared/card-files.js';
import { LicenseCard } from '../shared/license-card.js';
import {
  AddLicense,
  CorrectLicense,
  RemoveLicense,
  RenewLicense,
  type SaveLicense,
} from '../shared/license-dialogs.js';
import { asRequest, snapshotOf } from '../shared/license-fields.js';

type Props = { license: Schemas['HeldLicense']; save: SaveLicense };

function ConfirmationForm({ license, save }: Props): VNode {
  const [snapshot, files] = [snapshotOf(license), useFiles(license.archivos)];
  const { Tipo, Número, Vencimiento } = snapshot.facts;
  async function confirm(header: IfMatch): Promise<void> {
    if (files.data === undefined) throw new Failure('Vea la foto antes de confirmar');
    await save({ ...asRequest(license), licenciaConfirmada: true }, header);
  }
  return (
    <EditForm
      of={snapshot}
      send={(_, header) => confirm(header)}
      button="Sí, coincide"
      done="Licencia confirmada."
    >
      <p>Confírmela solo si el documento dice lo mismo.</p>
      <Facts of={{ Tipo, Número, Vencimiento }} />
      <LoadedFiles from={files} name="la licencia" />
    </EditForm>
  );
}

function Confirmation({ license, save }: Props): VNode {
  return license.licencia_confirmada ? (
    <ActionButton
      run={() => save({ ...asRequest(license), licenciaConfirmada: false }, ifMatch(license.version))}
      done="Confirmación retirada."
    >
      Retirar confirmación
    </ActionButton>
  ) : (
    <DialogButton
      class={license.estado === 'vigente' ? 'primary' : undefined}
      label="Confirmar"
      title="¿Vio la licencia?"
    >
      <ConfirmationForm license={license} save={save} />
    </DialogButton>
  );
}

function RemovePhoto({ id, license }: { id: number } & Pick<Props, 'license'>): VNode {
  const path = { id, licenseId: license.licencia_id };
  return (
    <DialogButton class="link danger" label="Quitar la foto" title="¿Quitar esta foto?">
      <EditForm
        of={snapshotOf(license)}
        send={(_, header) =>
          call(api.DELETE('/api/users/{id}/licenses/{licenseId}/photo', { params: { path, header } }))
        }
        button="Sí, quitarla"
        done="Foto quitada."
        danger
      >
        <CardFiles files={license.archivos} name="la licencia" />
        <p>
          Es para una foto equivocada. Deja de servir como prueba, también en las constancias de días pasados,
          y queda en el historial.
        </p>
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
  const hasPhone = person.usuario_celular && !person.celular_equivocado;
  const byWhatsapp = useSite().settings.whatsapp && hasPhone && person.consentimiento_whatsapp?.vale;
  const unreachable = (!person.usuario_correo || person.correo_rechazado !== null) && !byWhatsapp;
  const otherwise = hasPhone ? 'Por teléfono' : 'En persona';
  return (
    <div class="stack" data-licenses>
      {person.licencias.length === 0 && <p class="card empty">No tiene licencias registradas.</p>}
      {person.licencias.map((license) => {
        const path = { id, licenseId: license.licencia_id };
        const save: SaveLicense = (body, header) =>
          call(api.PUT('/api/users/{id}/licenses/{licenseId}', { params: { path, header }, body }));
        // Renewing or confirming would settle the claim without the questions that its review asks.
        const awaitsReview = forOther && license.por_revisar;
        return (
          <LicenseCard
            key={license.licencia_id}
            license={license}
            insteadOfReminder={unreachable ? otherwise : undefined}
            besidePhoto={mayChange && forOther && <RemovePhoto id={id} license={license} />}
          >
            {mayChange && !awaitsReview && <RenewLicense license={license} save={save} forOther={forOther} />}
            {mayChange && <CorrectLicense license={license} save={save} forOther={forOther} />}
            {mayChange && forOther && !awaitsReview && <Confirmation license={license} save={save} />}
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
    </div>
  );
}
