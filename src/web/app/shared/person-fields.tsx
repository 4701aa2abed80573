import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Schemas } from '../../lib/api.js';
import { checkPhone } from '../../lib/checks.js';
import { nameIn, useSite } from '../../lib/context.js';
import { day, fullName } from '../../lib/format.js';
import { isSamePhone } from '../../lib/phone.js';
import type { Snapshot } from '../../ui/edit-form.js';
import { Checkbox, DateField, Field, SelectField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';

type Person = Schemas['Account'] | Schemas['UserDetail'];
type Details = Required<
  Omit<Schemas['UpdateAccountRequest'], 'profile' | 'resumenSemanal' | 'informeMensual'>
>;

interface Props {
  person?: Person;
  /** True on the person's own form. Only there may the browser fill in its owner's data. */
  own?: boolean;
}

/** Consent is for one number, so typing another unticks the box. Typing never ticks a box that was unticked by hand. */
function PhoneFields({ person, own, asksConsent }: Props & { asksConsent: boolean }): VNode {
  const [typed, setTyped] = useState<string>();
  const [answer, setAnswer] = useState<{ given: boolean; samePhone: boolean }>();
  const storedPhone = person?.usuario_celular ?? '';
  const phone = typed ?? storedPhone;
  const samePhone = isSamePhone(phone, storedPhone);
  const stored = samePhone && !!person?.acepta_whatsapp;
  // If no number is stored, a tick applies to whichever number is typed next.
  const given = answer ? answer.given && (!storedPhone || answer.samePhone === samePhone || stored) : stored;
  return (
    <>
      <div onInput={(event) => setTyped((event.target as HTMLInputElement).value)}>
        <Field
          name="usuarioCelular"
          label="Celular"
          kind="phone"
          check={checkPhone}
          optional
          value={person?.usuario_celular}
          autoComplete={own ? 'tel' : 'off'}
        />
      </div>
      {asksConsent && (
        <Checkbox
          name="aceptaWhatsapp"
          checked={stored}
          shown={given}
          onChange={(ticked) => setAnswer({ given: ticked, samePhone })}
        >
          {own ? 'Acepto' : 'Dijo que acepta'} recibir los recordatorios por WhatsApp en este número
        </Checkbox>
      )}
      {asksConsent && given && !phone.trim() && (
        <Notice tone="warn">Sin un celular no sale ningún aviso por WhatsApp.</Notice>
      )}
    </>
  );
}

/** The fields that a supervisor may correct, as well as an administrator. */
export function ContactFields({ person, own }: Props): VNode {
  // A registration cannot carry consent.
  const asksConsent = useSite().settings.whatsapp && (!!person || !own);
  return (
    <>
      <div class="pair">
        <Field
          name="usuarioNombre"
          label="Nombres"
          kind="name"
          value={person?.usuario_nombre}
          autoComplete={own ? 'given-name' : 'off'}
        />
        <Field
          name="usuarioApellido"
          label="Apellidos"
          kind="name"
          value={person?.usuario_apellido}
          autoComplete={own ? 'family-name' : 'off'}
        />
      </div>
      <PhoneFields person={person} own={own} asksConsent={asksConsent} />
    </>
  );
}

export const readContact = (
  values: Values,
): Pick<Details, 'usuarioNombre' | 'usuarioApellido' | 'usuarioCelular' | 'aceptaWhatsapp'> => ({
  usuarioNombre: values.text('usuarioNombre'),
  usuarioApellido: values.text('usuarioApellido'),
  usuarioCelular: values.text('usuarioCelular'),
  aceptaWhatsapp: values.checked('aceptaWhatsapp'),
});

export function DepartmentField({ person }: Props): VNode {
  const options = useSite().catalogs.departamentos;
  return (
    <SelectField
      name="departamentoId"
      label="Departamento"
      options={options}
      value={person?.departamento_id}
    />
  );
}

export function DetailFields({ person, own }: Props): VNode {
  return (
    <>
      <ContactFields person={person} own={own} />
      <div class="pair">
        <DepartmentField person={person} />
        <DateField
          name="usuarioFechaNacimiento"
          label="Nacimiento"
          optional
          value={person?.usuario_fecha_nacimiento}
          autoComplete={own ? 'bday' : 'off'}
        />
        <SelectField
          name="usuarioTipoDocumento"
          label="Documento"
          optional
          options={useSite().catalogs.tipos_documento}
          value={person?.usuario_tipo_documento}
        />
        <Field name="usuarioDpi" label="N.º de documento" kind="code" optional value={person?.usuario_dpi} />
      </div>
      <Field name="usuarioNit" label="NIT" kind="code" optional value={person?.usuario_nit} />
    </>
  );
}

export const readDetails = (values: Values): Details => ({
  ...readContact(values),
  departamentoId: values.number('departamentoId'),
  usuarioFechaNacimiento: values.text('usuarioFechaNacimiento'),
  usuarioTipoDocumento: values.number('usuarioTipoDocumento'),
  usuarioDpi: values.text('usuarioDpi'),
  usuarioNit: values.text('usuarioNit'),
});

/** Speaks of the consent alone, because other things also decide whether a reminder is sent. */
function consentOf({ acepta_whatsapp: given, usuario_celular: phone }: Person): string {
  if (!given) return 'Sin permiso';
  return phone ? 'Con permiso' : 'Con permiso, pero sin celular';
}

export function usePersonSnapshot(person: Person): Snapshot {
  const { catalogs, settings } = useSite();
  const document = nameIn(catalogs.tipos_documento, person.usuario_tipo_documento);
  return {
    version: person.version,
    facts: {
      Nombre: fullName(person),
      'Código de empleado': person.codigo_empleado,
      Celular: person.usuario_celular,
      ...(settings.whatsapp && { WhatsApp: consentOf(person) }),
      Correo: person.usuario_correo || 'No tiene',
      Departamento: nameIn(catalogs.departamentos, person.departamento_id),
      Nacimiento: person.usuario_fecha_nacimiento && day(person.usuario_fecha_nacimiento),
      Documento: person.usuario_dpi && `${document} ${person.usuario_dpi}`.trim(),
      NIT: person.usuario_nit,
    },
  };
}
