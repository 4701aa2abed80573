import type { VNode } from 'preact';
import { api, call, ifMatch, type Schemas } from '../lib/api.js';
import { checkRenewal } from '../lib/checks.js';
import { day, fullName, todayIn } from '../lib/format.js';
import { DateField, PasswordField } from '../ui/fields.js';
import type { Values } from '../ui/form-values.js';
import { PhotoField, readPhoto } from '../ui/photo-field.js';

/** A link that works, and what the server says that it is for. */
export interface OpenLink {
  token: string;
  subject: Schemas['LinkSubject'];
  settings: Schemas['Settings'];
}

export interface LinkPage {
  kind: Schemas['LinkKind'];
  title: string;
  Fields: (link: OpenLink) => VNode;
  button: string;
  /** Resolves to what the page then says. */
  send(link: OpenLink, values: Values): Promise<string>;
  /** What to do when the link no longer works. */
  remedy: string;
}

function Whose({ subject, children }: Pick<OpenLink, 'subject'> & { children: string }): VNode {
  return (
    <p class="whose">
      <b>{fullName(subject)}</b> {children}
    </p>
  );
}

function RenewalFields({ subject, settings }: OpenLink): VNode {
  const [license, today] = [subject.licencia!, todayIn(settings.zona_horaria)];
  const expiry = license.licencia_fecha_vencimiento;
  const ends = expiry
    ? `${expiry < today ? 'Venció' : 'Vence'} el ${day(expiry)}.`
    : 'No tiene fecha anotada.';
  return (
    <>
      <Whose subject={subject}>
        {`Licencia tipo ${license.licencia_tipo_nombre}, que termina en ${license.licencia_numero_final}. ${ends}`}
      </Whose>
      <DateField
        name="licenciaFechaVencimiento"
        label="Nueva fecha de vencimiento"
        hint="La que aparece en su licencia nueva."
        check={checkRenewal(today, expiry)}
      />
      <PhotoField hint="Del lado de la fecha. Con ella su encargado la revisa sin llamarle." />
    </>
  );
}

/** By the last part of the path. */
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

  renew: {
    kind: 'renewal',
    title: '¿Ya renovó su licencia?',
    Fields: RenewalFields,
    button: 'Guardar la fecha',
    async send({ token, subject }, values) {
      const licenciaFechaVencimiento = values.text('licenciaFechaVencimiento');
      const body = { token, licenciaFechaVencimiento, ...(await readPhoto(values)) };
      const params = { header: ifMatch(subject.licencia!.version) };
      const license = await call(api.POST('/api/licenses/renewal', { params, body }));
      const received = `Recibimos ${body.foto ? 'la foto y ' : ''}la fecha nueva de su licencia tipo ${license.licencia_tipo_nombre}`;
      return `${received}: ${day(license.licencia_fecha_vencimiento)}. Falta que un encargado la revise${body.foto ? '' : ', y puede pedirle que le muestre la licencia'}.`;
    },
    remedy:
      'Si ya anotó la fecha nueva, no tiene que hacer nada más. Si no, pida otro enlace a su encargado.',
  },
};
