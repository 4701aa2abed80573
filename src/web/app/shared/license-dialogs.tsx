import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { checkExpiry, checkRenewal } from '../../lib/checks.js';
import { useToday } from '../../lib/context.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { DateField } from '../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Icon } from '../../ui/icon.js';
import { Typed } from '../../ui/typed.js';
import { CorrectionFields, readCorrection } from './license-correction.js';
import { asRequest, LicenseFields, readLicense, snapshotOf } from './license-fields.js';
import { FirstDayAfterLapse, OptionalFirstDay, readFirstDay } from './license-first-day.js';
import { mayLapse } from './license-lapse.js';
import { Proof, readProof } from './license-proof.js';

type Body = Schemas['ManagedLicenseRequest'];
type License = Schemas['HeldLicense'];

export type SaveLicense = (body: Body, header: IfMatch) => Promise<License>;

interface Who {
  /** True when a manager is on another person's page. */
  forOther?: boolean;
}

type Editing = Who & { license: License; save: SaveLicense };

const BLAME = { license_type_held: 'licenciaTipo' } as const;

const saved = ({ por_revisar }: License): string =>
  por_revisar ? 'Guardado. Falta que un encargado lo revise.' : 'Licencia guardada.';

export function AddLicense({ add, forOther }: Who & { add: (body: Body) => Promise<License> }): VNode {
  const today = useToday();
  const send = async (values: Values): Promise<License> =>
    add({
      ...readLicense(values),
      ...readFirstDay(values, { today, accepted: null, next: values.text('licenciaFechaVencimiento') }),
      ...(await readProof(values)),
    });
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
        <LicenseFields>
          {forOther && <OptionalFirstDay hint="El día en que se emitió. En blanco, cuenta desde hoy." />}
        </LicenseFields>
        <Proof forOther={forOther} />
      </Form>
    </DialogButton>
  );
}

export function CorrectLicense({ license, save, forOther }: Editing): VNode {
  const today = useToday();
  const send = async (values: Values, header: IfMatch): Promise<License> =>
    save(
      {
        ...readLicense(values),
        ...(forOther && readCorrection(values, license, today)),
        ...(await readProof(values)),
      },
      header,
    );
  return (
    <DialogButton label="Corregir" title={`Corregir la licencia tipo ${license.licencia_tipo_nombre}`}>
      <EditForm of={snapshotOf(license)} send={send} button="Guardar" done={saved} blame={BLAME}>
        {forOther ? (
          <CorrectionFields license={license} />
        ) : (
          <>
            <LicenseFields license={license} />
            <Proof />
          </>
        )}
      </EditForm>
    </DialogButton>
  );
}

export function RenewLicense({ license, save, forOther }: Editing): VNode {
  // The new date is compared with the accepted one, so that the holder can still replace his claim with an earlier date.
  const [accepted, today] = [license.vencimiento_aceptado, useToday()];
  // The first date of an undated license may be in the past, so only a renewal must be in the future.
  const check = accepted ? checkRenewal(today, accepted) : checkExpiry(today);
  // A renewal expires today at the earliest, so today stands in for the new date when asking whether there is a lapse.
  const dates = { today, accepted, next: accepted && today };
  async function renew(values: Values, header: IfMatch): Promise<License> {
    const date = values.text('licenciaFechaVencimiento');
    // The date is checked on sending and not as it is typed, because the accepted one may change while the dialog is open.
    const problem = date ? check(date) : REQUIRED;
    if (problem) throw fieldFailure('licenciaFechaVencimiento', problem);
    return save(
      {
        ...asRequest(license),
        licenciaFechaVencimiento: date,
        ...(forOther && readFirstDay(values, dates)),
        ...(await readProof(values)),
      },
      header,
    );
  }
  return (
    <DialogButton
      class={license.estado === 'vigente' ? undefined : 'primary'}
      label={license.licencia_fecha_vencimiento ? 'Renovar' : 'Anotar fecha'}
      title={`Nueva fecha de la licencia tipo ${license.licencia_tipo_nombre}`}
    >
      <EditForm of={snapshotOf(license)} send={renew} button="Guardar la fecha" done={saved}>
        <DateField
          name="licenciaFechaVencimiento"
          label="Nueva fecha de vencimiento"
          hint="La que aparece en la licencia."
        />
        {forOther && mayLapse(dates) && (
          <Typed>{({ vigenteDesde }) => <FirstDayAfterLapse dates={dates} typed={vigenteDesde} />}</Typed>
        )}
        <Proof forOther={forOther} version={license.version} />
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
