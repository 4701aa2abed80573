import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { api, call } from '../../lib/api.js';
import { useMe } from '../../lib/context.js';
import { saveFile } from '../../lib/files.js';
import { refresh } from '../../lib/load.js';
import { CloseContext, Dialog, DialogButton } from '../../ui/dialog.js';
import { Field, PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { QrCode } from '../../ui/qr-code.js';

const BLAME = { wrong_password: 'usuarioPassword', wrong_code: 'codigo' } as const;

function Scan({ uri, onCodes }: { uri: string; onCodes: (codes: string[]) => void }): VNode {
  async function confirm(values: Values): Promise<void> {
    const body = { codigo: values.text('codigo') };
    onCodes((await call(api.POST('/api/me/totp/confirm', { body }))).codigos_recuperacion);
  }
  return (
    <Form send={confirm} button="Activar" blame={BLAME} stayOpen>
      <p>
        Escanee esto con una aplicación de autenticación, como Google Authenticator o Microsoft Authenticator.
      </p>
      <QrCode text={uri} label="Código QR para la aplicación" />
      <p class="detail">
        ¿Está en el mismo teléfono? <a href={uri}>Abra la aplicación</a> o escriba en ella esta clave:
      </p>
      <p class="codes">{/secret=(\w+)/.exec(uri)?.[1]?.replace(/.{4}/g, '$& ')}</p>
      <Field
        name="codigo"
        label="Código que muestra la aplicación"
        kind="appCode"
        autoComplete="one-time-code"
      />
    </Form>
  );
}

function RecoveryCodes({ codes }: { codes: string[] }): VNode {
  const close = useContext(CloseContext);
  return (
    <div class="stack">
      <Notice tone="good">
        Está activa. Guarde estos códigos: cada uno le deja entrar una vez sin su teléfono, y no volverán a
        mostrarse.
      </Notice>
      <ul class="codes" aria-label="Códigos de recuperación">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div class="buttons">
        <button onClick={() => saveFile('codigos-de-recuperacion.txt', new Blob([codes.join('\r\n')]))}>
          Descargar
        </button>
        <button class="primary" onClick={() => close?.()}>
          Ya los guardé
        </button>
      </div>
    </div>
  );
}

function Enroll(): VNode {
  const [[uri, setUri], [codes, setCodes]] = [useState(''), useState<string[]>([])];
  async function start(values: Values): Promise<void> {
    const body = { usuarioPassword: values.text('usuarioPassword') };
    setUri((await call(api.POST('/api/me/totp', { body }))).uri);
  }
  if (codes.length > 0) return <RecoveryCodes codes={codes} />;
  if (uri) return <Scan uri={uri} onCodes={setCodes} />;
  return (
    <Form send={start} button="Continuar" blame={BLAME} stayOpen>
      <PasswordField name="usuarioPassword" label="Su contraseña" />
    </Form>
  );
}

function turnOff(values: Values): Promise<unknown> {
  const body = { usuarioPassword: values.text('usuarioPassword'), codigo: values.text('codigo') };
  return call(api.DELETE('/api/me/totp', { body }));
}

export function SecondFactorCard(): VNode {
  const on = useMe().segundo_factor;
  const [enrolling, setEnrolling] = useState(false);
  const action = on ? (
    <DialogButton label="Desactivar" title="¿Desactivar la verificación?">
      <Form send={turnOff} button="Sí, desactivar" done="Verificación desactivada." blame={BLAME} danger>
        <p>Bastará su contraseña para entrar.</p>
        <PasswordField name="usuarioPassword" label="Su contraseña" />
        <Field
          name="codigo"
          label="Código de la aplicación o de recuperación"
          kind="code"
          autoComplete="one-time-code"
        />
      </Form>
    </DialogButton>
  ) : (
    <button aria-haspopup="dialog" onClick={() => setEnrolling(true)}>
      Configurar
    </button>
  );
  return (
    <Card
      title="Verificación en dos pasos"
      intro={
        on
          ? 'Activa: para entrar se pide también un código.'
          : 'Pide un código de su teléfono, además de la contraseña.'
      }
      actions={action}
    >
      {/* Apart from its button, which goes once the factor is on, while the codes are still to be read. */}
      {enrolling && (
        <Dialog title="Verificación en dos pasos" onClose={() => (setEnrolling(false), refresh())}>
          <Enroll />
        </Dialog>
      )}
    </Card>
  );
}
