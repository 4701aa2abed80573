import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Schemas } from '../../lib/api.js';
import { checkExpiry, checkFirstYear } from '../../lib/checks.js';
import { useSite, useToday } from '../../lib/context.js';
import { day } from '../../lib/format.js';
import type { Snapshot } from '../../ui/edit-form.js';
import { Checkbox, DateField, Field, SelectField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { checkedOrNot } from './license-state.js';

export function TypeAndNumberFields({
  license,
}: {
  license?: Pick<Schemas['ReviewValues'], 'licencia_tipo' | 'licencia_numero'>;
}): VNode {
  const types = useSite().catalogs.tipos_licencia.map(({ id, nombre, descripcion }) => ({
    id,
    nombre: descripcion ? `${nombre} (${descripcion})` : nombre,
  }));
  return (
    <>
      <SelectField
        name="licenciaTipo"
        label="Tipo de licencia"
        options={types}
        value={license?.licencia_tipo}
      />
      <Field name="licenciaNumero" label="Número de licencia" kind="code" value={license?.licencia_numero} />
    </>
  );
}

export function LicenseFields({
  license,
  children,
}: {
  license?: Schemas['License'];
  /** Further fields, which are drawn below the expiry. */
  children?: ComponentChildren;
}): VNode {
  const today = useToday();
  return (
    <>
      <TypeAndNumberFields license={license} />
      <DateField
        name="licenciaFechaVencimiento"
        label="Fecha de vencimiento"
        hint="Sin ella no podemos enviar recordatorios."
        optional
        check={checkExpiry(today)}
        value={license?.licencia_fecha_vencimiento}
      />
      {children}
      <Field
        name="licenciaPrimerAnio"
        label="Año de la primera licencia"
        kind="digits"
        optional
        check={checkFirstYear(today)}
        value={license?.licencia_primer_anio}
      />
    </>
  );
}

export const readLicense = (values: Values): Schemas['LicenseRequest'] => ({
  licenciaTipo: values.number('licenciaTipo'),
  licenciaNumero: values.text('licenciaNumero'),
  licenciaFechaVencimiento: values.text('licenciaFechaVencimiento'),
  licenciaPrimerAnio: values.number('licenciaPrimerAnio'),
});

/** A PUT replaces the whole license, so every change starts from its present values. */
export const asRequest = (license: Schemas['License']): Schemas['LicenseRequest'] => ({
  licenciaTipo: license.licencia_tipo,
  licenciaNumero: license.licencia_numero,
  licenciaFechaVencimiento: license.licencia_fecha_vencimiento,
  licenciaPrimerAnio: license.licencia_primer_anio,
});

export const snapshotOf = (license: Schemas['HeldLicense']): Snapshot => ({
  version: license.version,
  facts: {
    Tipo: license.licencia_tipo_nombre,
    Número: license.licencia_numero,
    Vencimiento: license.licencia_fecha_vencimiento && day(license.licencia_fecha_vencimiento),
    'Primera licencia': license.licencia_primer_anio,
    Revisión: checkedOrNot(license),
    Foto: license.foto_id && `n.º ${license.foto_id}`,
  },
});

/** The fields are hidden and not removed, so that unticking the box by accident loses nothing. */
export function OptionalLicense({ label }: { label: string }): VNode {
  const [shown, setShown] = useState(false);
  return (
    <>
      <Checkbox name="poseeLicencia" onChange={setShown}>
        {label}
      </Checkbox>
      <fieldset class="inset" aria-label="Licencia" hidden={!shown} disabled={!shown}>
        <LicenseFields />
      </fieldset>
    </>
  );
}

export const readOptionalLicense = (
  values: Values,
): Partial<Schemas['LicenseRequest']> & { poseeLicencia: boolean } =>
  values.checked('poseeLicencia')
    ? { poseeLicencia: true, ...readLicense(values) }
    : { poseeLicencia: false };
