import { api, call } from '../lib/api.js';
import { PasswordField } from '../ui/fields.js';
import { type LinkPage, Whose } from './link-page.js';
import { RENEWAL } from './renewal.js';

/** The keys are the last part of the page's path. */
export const LINK_PAGES: Record<string, LinkPage> = {
  verify: {
    kind: 'verification',
    title: 'Confirme su correo',
    Fields: ({ subject }) => (
      <Whose subject={subject}>Si es usted, confirme que esta dirección es suya.</Whose>
    ),
    button: 'Confirmar mi correo',
    async send({ token }) {
      await call(api.POST('/api/email/verify', { body: { token } }));
      return 'Listo: su correo está confirmado.';
    },
    remedy: 'Si su correo aún no está confirmado, pida otro enlace desde su cuenta.',
  },

  // An invitation opens this one too.
  reset: {
    kind: 'password-reset',
    title: 'Elija su contraseña',
    Fields: ({ subject, settings }) => (
      <>
        <Whose subject={subject}>Con ella podrá entrar a su cuenta.</Whose>
        <PasswordField
          name="usuarioPassword"
          label="Contraseña nueva"
          hint={`Al menos ${settings.password_longitud_minima} caracteres.`}
          isNew
        />
      </>
    ),
    button: 'Guardar la contraseña',
    async send({ token }, values) {
      const body = { token, usuarioPassword: values.text('usuarioPassword') };
      await call(api.POST('/api/password/reset', { body }));
      return 'Listo: ya puede iniciar sesión con su contraseña nueva.';
    },
    remedy: 'Pida otro con «Olvidé mi contraseña», al iniciar sesión.',
  },

  renew: RENEWAL,
};
