import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call } from '../../lib/api.js';
import { Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';

export function ForgotPassword(): VNode {
  const [sentTo, setSentTo] = useState('');
  async function send(values: Values): Promise<void> {
    const usuarioCorreo = values.text('usuarioCorreo');
    await call(api.POST('/api/password/forgot', { body: { usuarioCorreo } }));
    setSentTo(usuarioCorreo);
  }
  return (
    <Page title="Recuperar la contraseña" intro="Le enviaremos un enlace para elegir una nueva.">
      {sentTo ? (
        <Notice tone="good">
          Si <b>{sentTo}</b> tiene una cuenta, le escribiremos con un enlace que sirve por una hora. Revise
          también el correo no deseado.
        </Notice>
      ) : (
        <Form send={send} button="Enviar el enlace">
          <Field name="usuarioCorreo" label="Correo" kind="email" autoComplete="email" />
        </Form>
      )}
      <p class="hint">¿No tiene correo? No necesita cuenta para renovar: pida un enlace a su encargado.</p>
      <p class="ways">
        <a href="#/">Volver a iniciar sesión</a>
      </p>
    </Page>
  );
}
