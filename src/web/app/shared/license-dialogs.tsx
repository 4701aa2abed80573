import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';
import { DialogButton } from '../../ui/dialog.js';
import { Checkbox, DateField } from '../../ui/fields.js';
import { fieldFailure, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Icon } from '../../ui/icon.js';
import { asRequest, LicenseFields, readLicense } from './license-fields.js';

interface Saving {
  save: (body: Schemas['ManagedLicenseRequest']) => Promise<unknown>;
  /** A manager, on another person's page. */
  mayConfirm?: boolean;
}

type Editing = Saving & { license: Schemas['HeldLicense'] };

const BLAME = { license_type_held: 'licenciaTipo' } as const;

const Seen = (): VNode => <Checkbox name="licenciaConfirmada">Vi la licencia y los datos coinciden</Checkbox>;

/** Unticked says nothing, so a confirmation lasts while the license stays the same. */
const readSeen = (values: Values): { licenciaConfirmada?: true } =>
  values.checked('licenciaConfirmada') ? { licenciaConfirmada: true } : {};

function WholeLicense({ save, mayConfirm, license }: Saving & Partial<Editing>): VNode {
  return (
    <Form
      send={(values) => save({ ...readLicense(values), ...readSeen(values) })}
      button="Guardar"
      done="Licencia guardada."
      blame={BLAME}
    >
      <LicenseFields license={license} />
      {mayConfirm && <Seen />}
    </Form>
  );
}

export function AddLicense(props: Saving): VNode {
  return (
    <DialogButton
      label={
        <>
          <Icon name="plus" /> Agregar licencia
        </>
      }
      title="Agregar una licencia"
    >
      <WholeLicense {...props} />
    </DialogButton>
  );
}

export function CorrectLicense(props: Editing): VNode {
  return (
    <DialogButton label="Corregir" title={`Corregir la licencia tipo ${props.license.licencia_tipo_nombre}`}>
      <WholeLicense {...props} />
    </DialogButton>
  );
}

export function RenewLicense({ license, save, mayConfirm }: Editing): VNode {
  const present = license.licencia_fecha_vencimiento;
  function renew(values: Values): Promise<unknown> {
    const date = values.text('licenciaFechaVencimiento');
    // The API would take either for a correction.
    if (!date) throw fieldFailure('licenciaFechaVencimiento', 'Este dato es obligatorio');
    if (present && date <= present)
      throw fieldFailure(
        'licenciaFechaVencimiento',
        `Debe ser posterior al vencimiento actual, el ${day(present)}`,
      );
    return save({ ...asRequest(license), licenciaFechaVencimiento: date, ...readSeen(values) });
  }
  return (
    <DialogButton
      class={license.estado === 'vigente' ? undefined : 'primary'}
      label={present ? 'Renovar' : 'Anotar fecha'}
      title={`Nueva fecha de la licencia tipo ${license.licencia_tipo_nombre}`}
    >
      <Form send={renew} button="Guardar la fecha" done="Fecha guardada.">
        <DateField
          name="licenciaFechaVencimiento"
          label="Nueva fecha de vencimiento"
          hint="La que aparece en la licencia."
        />
        {mayConfirm && <Seen />}
      </Form>
    </DialogButton>
  );
}

export function RemoveLicense({
  license,
  remove,
}: {
  license: Schemas['HeldLicense'];
  remove: () => Promise<unknown>;
}): VNode {
  return (
    <DialogButton
      class="quiet danger"
      label="Quitar"
      title={`¿Quitar la licencia tipo ${license.licencia_tipo_nombre}?`}
    >
      <Form send={remove} button="Quitar la licencia" done="Licencia quitada." danger>
        <p>Se borran sus datos y ya no se enviarán recordatorios de ella.</p>
      </Form>
    </DialogButton>
  );
}
