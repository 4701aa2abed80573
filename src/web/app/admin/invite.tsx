import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { go } from '../../lib/route.js';
import { Checkbox } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import { OptionalLicense, readOptionalLicense } from '../shared/license-fields.js';
import { ContactFields, DepartmentField, readContact } from '../shared/person-fields.js';
import { invitationFate } from './invitation-fate.js';
import { useNamesakes } from './namesakes.js';
import { OFFICE_BLAME, OfficeFields, readOfficeFields } from './office-fields.js';
import { readRole, RoleFields } from './role-fields.js';

async function add(values: Values): Promise<Schemas['UserDetail']> {
  const body = {
    ...readContact(values),
    // An unticked box is not sent as a refusal, because the person may never have been asked.
    aceptaWhatsapp: values.checked('aceptaWhatsapp') || undefined,
    ...readOfficeFields(values),
    invitar: values.checked('invitar'),
    departamentoId: values.number('departamentoId'),
    ...readOptionalLicense(values),
    ...readRole(values),
  };
  const person = await call(api.POST('/api/users', { body }));
  go(`/people/${person.usuario_id}`, { replace: true });
  return person;
}

export function Invite(): VNode {
  const namesakes = useNamesakes();
  const { settings } = useSite();
  const otherwise = settings.whatsapp
    ? 'recibe los avisos por WhatsApp si los acepta. Si no, la oficina le avisa'
    : 'la oficina le avisa por teléfono o en persona';
  return (
    <Page title="Agregar una persona" intro={`No necesita correo: sin él, ${otherwise}.`}>
      <div class="card narrow">
        <Form
          send={(values) => namesakes.check(values).then(() => add(values))}
          button="Agregar"
          done={async ({ invitado_en }) => `Persona agregada. ${invitado_en ? await invitationFate() : ''}`}
          blame={OFFICE_BLAME}
        >
          <ContactFields />
          <DepartmentField />
          <OfficeFields />
          <Checkbox name="invitar" checked>
            Si tiene correo, invitarle a elegir una contraseña
          </Checkbox>
          <OptionalLicense label="Tiene licencia de conducir" />
          <RoleFields />
          {namesakes.warning}
        </Form>
      </div>
    </Page>
  );
}
