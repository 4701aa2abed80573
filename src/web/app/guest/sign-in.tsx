import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, asFailure, call } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { refresh } from '../../lib/load.js';
import { session, setToken } from '../../lib/session.js';
import { Field, PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { announce } from '../../ui/toast.js';

export function SignInForm({ login }: { login?: string }): VNode {
  const [asksCode, setAsksCode] = useState(false);
  useEffect(() => document.querySelector<HTMLElement>('[name=usuario_codigo]')?.focus(), [asksCode]);

  async function signIn(values: Values): Promise<void> {
    const body = {
      usuario_login: values.text('usuario_login'),
      usuario_password: values.text('usuario_password'),
      usuario_codigo: values.text('usuario_codigo'),
    };
    try {
      const { token, ended } = session.get();
      setToken((await call(api.POST('/api/login', { body }))).token);
      // Only an earlier session leaves data on screen that must be read again.
      if (token || ended) refresh();
      // This replaces any toast that still says that the session has ended.
      if (login) announce('Ya puede continuar. Si estaba guardando algo, inténtelo de nuevo.');
    } catch (error) {
      // The first `code_required` is not an error: it only means that the code is the next step.
      if (asksCode || asFailure(error).code !== 'code_required') throw error;
      setAsksCode(true);
    }
  }

  return (
    <Form
      send={signIn}
      button="Entrar"
      stayOpen
      blame={{ code_required: 'usuario_codigo', wrong_code: 'usuario_codigo' }}
    >
      <Field
        name="usuario_login"
        label="Correo o usuario"
        kind="email"
        autoComplete="username"
        value={login}
      />
      <PasswordField name="usuario_password" label="Contraseña" />
      {asksCode && (
        <Field
          name="usuario_codigo"
          label="Código de verificación"
          hint="El que muestra su aplicación, o uno de recuperación."
          kind="code"
          autoComplete="one-time-code"
        />
      )}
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
        {useSite().settings.registro_abierto && <a href="#/register">Crear una cuenta</a>}
      </p>
    </Page>
  );
}
