import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call } from '../../lib/api.js';
import { go } from '../../lib/route.js';
import { setToken } from '../../lib/session.js';
import { Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import { OptionalLicense, readOptionalLicense } from '../shared/license-fields.js';
import { NewPasswordField } from '../shared/new-password-field.js';
import { OwnAddressField } from '../shared/own-address-field.js';
import { ContactFields, DepartmentField, readContact } from '../shared/person-fields.js';

export function Register(): VNode {
  // One key for every try of this form, so that a try whose answer was lost makes no second account.
  // `randomUUID` would need HTTPS.
  const [key] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join('-'));

  async function register(values: Values): Promise<void> {
    const body = {
      ...readContact(values),
      aceptaWhatsapp: undefined,
      departamentoId: values.number('departamentoId'),
      usuarioCorreo: values.text('usuarioCorreo'),
      usuarioLogin: values.text('usuarioLogin'),
      usuarioPassword: values.text('usuarioPassword'),
      ...readOptionalLicense(values),
    };
    const params = { header: { 'Idempotency-Key': key } };
    setToken((await call(api.POST('/api/register', { body, params }))).token);
    go('/', { replace: true });
  }

  return (
    <Page title="Crear una cuenta" intro="Le avisaremos por correo antes de que venza su licencia.">
      <Form
        send={register}
        button="Crear mi cuenta"
        done="Su cuenta está lista."
        blame={{ already_registered: ['usuarioCorreo', 'usuarioLogin'] }}
      >
        <ContactFields own />
        <DepartmentField />
        <OwnAddressField label="Correo" />
        <Field
          name="usuarioLogin"
          label="Usuario"
          kind="code"
          autoComplete="username"
          hint="Si lo olvida, también puede entrar con su correo."
        />
        <NewPasswordField label="Contraseña" />
        <OptionalLicense label="Tengo licencia de conducir" />
      </Form>
      <p class="ways">
        <a href="#/">Ya tengo una cuenta</a>
      </p>
    </Page>
  );
}
