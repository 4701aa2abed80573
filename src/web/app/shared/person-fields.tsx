import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { checkPhone } from '../../lib/checks.js';
import { nameIn, useSite } from '../../lib/context.js';
import { day, fullName } from '../../lib/format.js';
import { DateField, Field, SelectField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Facts } from '../../ui/page.js';

type Person = Schemas['Account'] | Schemas['UserDetail'];
type Details = Required<
  Omit<Schemas['UpdateAccountRequest'], 'profile' | 'resumenSemanal' | 'aceptaWhatsapp'>
>;

interface Props {
  person?: Person;
  /** The browser may fill in its owner's data, and no one else's. */
  own?: boolean;
}

/** What a supervisor may correct too. */
export function ContactFields({ person, own }: Props): VNode {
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
      <Field
        name="usuarioCelular"
        label="Celular"
        kind="phone"
        check={checkPhone}
        optional
        value={person?.usuario_celular}
        autoComplete={own ? 'tel' : 'off'}
      />
    </>
  );
}

export const readContact = (
  values: Values,
): Pick<Details, 'usuarioNombre' | 'usuarioApellido' | 'usuarioCelular'> => ({
  usuarioNombre: values.text('usuarioNombre'),
  usuarioApellido: values.text('usuarioApellido'),
  usuarioCelular: values.text('usuarioCelular'),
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

export function PersonFacts({ person }: { person: Person }): VNode {
  const { catalogs } = useSite();
  return (
    <Facts
      of={{
        Nombre: fullName(person),
        Celular: person.usuario_celular,
        Departamento: nameIn(catalogs.departamentos, person.departamento_id),
        Nacimiento: person.usuario_fecha_nacimiento && day(person.usuario_fecha_nacimiento),
        [nameIn(catalogs.tipos_documento, person.usuario_tipo_documento) || 'Documento']: person.usuario_dpi,
        NIT: person.usuario_nit,
      }}
    />
  );
}
