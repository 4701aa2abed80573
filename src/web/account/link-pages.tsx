import type { VNode } from 'preact';
import { api, call, type Schemas } from '../lib/api.js';
import { day } from '../lib/format.js';
import { DateField, PasswordField } from '../ui/fields.js';
import type { Values } from '../ui/form-values.js';

export interface LinkPage {
  title: string;
  intro: string;
  fields?: (settings?: Schemas['Settings']) => VNode;
  button: string;
  /** Resolves to what the page then says. */
  send(token: string, values: Values): Promise<string>;
  /** What to do when the link no longer works. */
  remedy: string;
}

/** By the last part of the path. */
export const LINK_PAGES: Record<string, LinkPage> = {
  verify: {
    title: 'Confirme su correo',
    intro: 'Presione el botón para confirmar que esta dirección es suya.',
    button: 'Confirmar mi correo',
    async send(token) {
      await call(api.POST('/api/email/verify', { body: { token } }));
      return 'Listo: su correo está confirmado.';
    },
    remedy: 'Si su correo aún no está confirmado, pida otro enlace desde su cuenta.',
  },

  // An invitation opens this one too.
  reset: {
    title: 'Elija su contraseña',
    intro: 'Con ella y su correo podrá entrar a su cuenta.',
    fields: (settings) => (
      <PasswordField
        name="usuarioPassword"
        label="Contraseña nueva"
        hint={settings && `Al menos ${settings.password_longitud_minima} caracteres.`}
        isNew
      />
    ),
    button: 'Guardar la contraseña',
    async send(token, values) {
      const body = { token, usuarioPassword: values.text('usuarioPassword') };
      await call(api.POST('/api/password/reset', { body }));
      return 'Listo: ya puede iniciar sesión con su contraseña nueva.';
    },
    remedy: 'Pida otro con «Olvidé mi contraseña», al iniciar sesión.',
  },

  renew: {
    title: '¿Ya renovó su licencia?',
    intro: 'Escriba la fecha de vencimiento que aparece en su licencia nueva.',
    fields: () => <DateField name="licenciaFechaVencimiento" label="Nueva fecha de vencimiento" />,
    button: 'Guardar la fecha',
    async send(token, values) {
      const body = { token, licenciaFechaVencimiento: values.text('licenciaFechaVencimiento') };
      const license = await call(api.POST('/api/licenses/renewal', { body }));
      return `Listo: su licencia tipo ${license.licencia_tipo_nombre} ahora vence el ${day(license.licencia_fecha_vencimiento)}. Le avisaremos antes de esa fecha.`;
    },
    remedy: 'Si ya anotó la fecha nueva, no tiene que hacer nada más. Si no, anótela en su cuenta.',
  },
};
