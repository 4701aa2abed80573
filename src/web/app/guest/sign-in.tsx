import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { session, setToken } from '../../lib/session.js';
import { Field, PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';

async function signIn(values: Values): Promise<void> {
  const body = {
    usuario_login: values.text('usuario_login'),
    usuario_password: values.text('usuario_password'),
  };
  setToken((await call(api.POST('/api/login', { body }))).token);
}

export function SignInForm({ login }: { login?: string }): VNode {
  return (
    <Form send={signIn} button="Entrar">
      <Field
        name="usuario_login"
        label="Correo o usuario"
        kind="email"
        autoComplete="username"
        value={login}
      />
      <PasswordField name="usuario_password" label="Contraseña" />
    </Form>
  );
}

export function SignIn(): VNode {
  return (
    <Page title="Iniciar sesión" intro="Sus licencias de conducir, siempre al día.">
      {session.use().ended && <Notice tone="plain">Su sesión terminó. Entre de nuevo.</Notice>}
      <SignInForm />
      <p class="ways">
        <a href="#/forgot">Olvidé mi contraseña</a>
        <a href="#/register">Crear una cuenta</a>
      </p>
    </Page>
  );
}
