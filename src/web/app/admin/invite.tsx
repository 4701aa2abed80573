import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { go } from '../../lib/route.js';
import { Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import { OptionalLicense, readOptionalLicense } from '../shared/license-fields.js';
import { ContactFields, DepartmentField, readContact } from '../shared/person-fields.js';
import { readRole, RoleFields } from './role-fields.js';

async function invite(values: Values): Promise<void> {
  const body = {
    ...readContact(values),
    usuarioCorreo: values.text('usuarioCorreo'),
    departamentoId: values.number('departamentoId'),
    ...readOptionalLicense(values),
    ...readRole(values),
  };
  go(`/people/${(await call(api.POST('/api/users', { body }))).usuario_id}`);
}

export function Invite(): VNode {
  return (
    <Page
      title="Invitar a una persona"
      intro="Recibirá un enlace para elegir su contraseña, que sirve por dos semanas."
    >
      <div class="card narrow">
        <Form
          send={invite}
          button="Enviar la invitación"
          done="Invitación enviada."
          blame={{ already_registered: 'usuarioCorreo' }}
        >
          <ContactFields />
          <Field name="usuarioCorreo" label="Correo" kind="email" />
          <DepartmentField />
          <RoleFields />
          <OptionalLicense label="Tiene licencia de conducir" />
        </Form>
      </div>
    </Page>
  );
}
