import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { checkExpiry, checkRenewal } from '../../lib/checks.js';
import { useToday } from '../../lib/context.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { Checkbox, DateField } from '../../ui/fields.js';
import { fieldFailure, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Icon } from '../../ui/icon.js';
import { PhotoField, readPhoto } from '../../ui/photo-field.js';
import { asRequest, LicenseFields, readLicense, snapshotOf } from './license-fields.js';

type Body = Schemas['ManagedLicenseRequest'];
type License = Schemas['HeldLicense'];

export type SaveLicense = (body: Body, header: IfMatch) => Promise<License>;

interface Who {
  /** A manager, on another person's page. */
  forOther?: boolean;
}

type Editing = Who & { license: License; save: SaveLicense };

const BLAME = { license_type_held: 'licenciaTipo' } as const;

const saved = ({ por_revisar }: License): string =>
  por_revisar ? 'Guardado. Falta que un encargado lo revise.' : 'Licencia guardada.';

/** What backs the data: a photo, and a manager's word. */
function Proof({ forOther }: Who): VNode {
  return (
    <>
      <PhotoField
        hint={
          forOther ? 'Queda en el registro como prueba.' : 'Con ella su encargado la revisa sin llamarle.'
        }
      />
      {forOther && <Checkbox name="licenciaConfirmada">Vi la licencia y los datos coinciden</Checkbox>}
    </>
  );
}

/** An unticked box says nothing, so a confirmation lasts while the license stays the same. */
const readProof = async (values: Values): Promise<Pick<Body, 'foto' | 'licenciaConfirmada'>> => ({
  ...(await readPhoto(values)),
  ...(values.checked('licenciaConfirmada') && { licenciaConfirmada: true }),
});

export function AddLicense({ add, forOther }: Who & { add: (body: Body) => Promise<License> }): VNode {
  const send = async (values: Values): Promise<License> =>
    add({ ...readLicense(values), ...(await readProof(values)) });
  return (
    <DialogButton
      label={
        <>
          <Icon name="plus" /> Agregar licencia
        </>
      }
      title="Agregar una licencia"
    >
      <Form send={send} button="Guardar" done={saved} blame={BLAME}>
        <LicenseFields />
        <Proof forOther={forOther} />
      </Form>
    </DialogButton>
  );
}

export function CorrectLicense({ license, save, forOther }: Editing): VNode {
  const send = async (values: Values, header: IfMatch): Promise<License> =>
    save(
      { ...readLicense(values), ...(await readProof(values)), ...(forOther && { esCorreccion: true }) },
      header,
    );
  return (
    <DialogButton label="Corregir" title={`Corregir la licencia tipo ${license.licencia_tipo_nombre}`}>
      <EditForm of={snapshotOf(license)} send={send} button="Guardar" done={saved} blame={BLAME}>
        {forOther && (
          <p>
            Es para un dato mal anotado, y vale también para los días pasados. Si hay una licencia nueva, use
            Renovar.
          </p>
        )}
        <LicenseFields license={license} />
        <Proof forOther={forOther} />
      </EditForm>
    </DialogButton>
  );
}

export function RenewLicense({ license, save, forOther }: Editing): VNode {
  const [present, today] = [license.licencia_fecha_vencimiento, useToday()];
  // A license with no date yet may well have expired.
  const check = present ? checkRenewal(today, present) : checkExpiry(today);
  async function renew(values: Values, header: IfMatch): Promise<License> {
    const date = values.text('licenciaFechaVencimiento');
    // Checked here and not as it is typed, since the present date may change while the dialog is open.
    const problem = date ? check(date) : 'Este dato es obligatorio';
    if (problem) throw fieldFailure('licenciaFechaVencimiento', problem);
    return save(
      { ...asRequest(license), licenciaFechaVencimiento: date, ...(await readProof(values)) },
      header,
    );
  }
  return (
    <DialogButton
      class={license.estado === 'vigente' ? undefined : 'primary'}
      label={present ? 'Renovar' : 'Anotar fecha'}
      title={`Nueva fecha de la licencia tipo ${license.licencia_tipo_nombre}`}
    >
      <EditForm of={snapshotOf(license)} send={renew} button="Guardar la fecha" done={saved}>
        <DateField
          name="licenciaFechaVencimiento"
          label="Nueva fecha de vencimiento"
          hint="La que aparece en la licencia."
        />
        <Proof forOther={forOther} />
      </EditForm>
    </DialogButton>
  );
}

export function RemoveLicense({
  license,
  remove,
  forOther,
}: Who & { license: License; remove: (header: IfMatch) => Promise<unknown> }): VNode {
  return (
    <DialogButton
      class="quiet danger"
      label="Quitar"
      title={`¿Quitar la licencia tipo ${license.licencia_tipo_nombre}?`}
    >
      <EditForm
        of={snapshotOf(license)}
        send={(_, header) => remove(header)}
        button="Quitar la licencia"
        done="Licencia quitada."
        danger
      >
        <p>
          Ya no se enviarán recordatorios de ella. Su historial se conserva
          {forOther ? '.' : ', y un encargado revisará el cambio.'}
        </p>
      </EditForm>
    </DialogButton>
  );
}
