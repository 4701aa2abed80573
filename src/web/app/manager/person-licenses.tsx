import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe } from '../../lib/context.js';
import { day } from '../../lib/format.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { Form } from '../../ui/form.js';
import { Facts } from '../../ui/page.js';
import { LicenseCard } from '../shared/license-card.js';
import { AddLicense, CorrectLicense, RemoveLicense, RenewLicense } from '../shared/license-dialogs.js';
import { asRequest } from '../shared/license-fields.js';

interface Props {
  license: Schemas['HeldLicense'];
  save: (body: Schemas['ManagedLicenseRequest']) => Promise<unknown>;
}

function Confirmation({ license, save }: Props): VNode {
  const confirm = (licenciaConfirmada: boolean): Promise<unknown> =>
    save({ ...asRequest(license), licenciaConfirmada });
  const expiry = license.licencia_fecha_vencimiento;
  return license.licencia_confirmada ? (
    <ActionButton run={() => confirm(false)} done="Confirmación retirada.">
      Retirar confirmación
    </ActionButton>
  ) : (
    <DialogButton
      class={license.estado === 'vigente' ? 'primary' : undefined}
      label="Confirmar"
      title="¿Vio la licencia?"
    >
      <Form send={() => confirm(true)} button="Sí, coincide" done="Licencia confirmada.">
        <p>Confírmela solo si el documento dice lo mismo.</p>
        <Facts
          of={{
            Tipo: license.licencia_tipo_nombre,
            Número: license.licencia_numero,
            Vencimiento: expiry && day(expiry),
          }}
        />
      </Form>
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
  const mayConfirm = mayChange && id !== me.usuario_id;
  return (
    <>
      {person.licencias.length === 0 && <p class="card empty">No tiene licencias registradas.</p>}
      {person.licencias.map((license) => {
        const params = { path: { id, licenseId: license.licencia_id } };
        const save: Props['save'] = (body) =>
          call(api.PUT('/api/users/{id}/licenses/{licenseId}', { params, body }));
        return (
          <LicenseCard key={license.licencia_id} license={license}>
            {mayChange && <RenewLicense license={license} save={save} mayConfirm={mayConfirm} />}
            {mayConfirm && <Confirmation license={license} save={save} />}
            {mayChange && <CorrectLicense license={license} save={save} mayConfirm={mayConfirm} />}
            {isAdmin(me) && (
              <RemoveLicense
                license={license}
                remove={() => call(api.DELETE('/api/users/{id}/licenses/{licenseId}', { params }))}
              />
            )}
          </LicenseCard>
        );
      })}
      {mayChange && (
        <div class="actions">
          <AddLicense
            mayConfirm={mayConfirm}
            save={(body) => call(api.POST('/api/users/{id}/licenses', { params: { path: { id } }, body }))}
          />
        </div>
      )}
    </>
  );
}
