import type { VNode } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { useMe } from '../../lib/context.js';
import { saveFile } from '../../lib/files.js';
import { counted } from '../../lib/format.js';
import { refresh, useLoad } from '../../lib/load.js';
import { createStore } from '../../lib/store.js';
import { CloseContext, Dialog, DialogButton } from '../../ui/dialog.js';
import { Field, PasswordField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { QrCode } from '../../ui/qr-code.js';

const BLAME = { wrong_password: 'usuarioPassword', wrong_code: 'codigo' } as const;

const enrolling = createStore(false);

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
  const [close, download] = [useContext(CloseContext), useRef<HTMLButtonElement>(null)];
  useEffect(() => download.current?.focus(), []);
  return (
    <div class="stack" data-keeps-open>
      <Notice tone="warn">
        Guarde estos códigos antes de cerrar, porque no volverán a mostrarse. Cada uno le deja entrar una vez
        sin su teléfono.
      </Notice>
      <ul class="codes" aria-label="Códigos de recuperación">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div class="buttons">
        {/* This takes the focus, because the button that had it is gone and a key pressed outside could close the dialog. */}
        <button
          ref={download}
          onClick={() => saveFile('codigos-de-recuperacion.txt', new Blob([codes.join('\r\n')]))}
        >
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
  const [uri, setUri] = useState('');
  const [codes, setCodes] = useState<string[]>([]);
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

function BothFactors(): VNode {
  return (
    <>
      <PasswordField name="usuarioPassword" label="Su contraseña" />
      <Field
        name="codigo"
        label="Código de la aplicación o de recuperación"
        kind="code"
        autoComplete="one-time-code"
      />
    </>
  );
}

const readBothFactors = (values: Values): Schemas['DisableTotpRequest'] => ({
  usuarioPassword: values.text('usuarioPassword'),
  codigo: values.text('codigo'),
});

function NewCodes(): VNode {
  const [codes, setCodes] = useState<string[]>([]);
  async function renew(values: Values): Promise<void> {
    const body = readBothFactors(values);
    setCodes((await call(api.POST('/api/me/totp/recovery-codes', { body }))).codigos_recuperacion);
    refresh();
  }
  if (codes.length > 0) return <RecoveryCodes codes={codes} />;
  return (
    <Form send={renew} button="Crear códigos nuevos" blame={BLAME} stayOpen>
      <p>Los que tenga guardados dejarán de servir.</p>
      <BothFactors />
    </Form>
  );
}

function WhileOn(): VNode {
  const left = useLoad(() => call(api.GET('/api/me/totp'))).data?.codigos_restantes;
  const turnOff = (values: Values): Promise<unknown> =>
    call(api.DELETE('/api/me/totp', { body: readBothFactors(values) }));
  return (
    <>
      {left !== undefined && (
        <Notice tone={left < 3 ? 'warn' : 'plain'}>
          Tiene {counted(left, 'código')} de recuperación sin usar. Si no los guardó, pida otros.
        </Notice>
      )}
      <div class="actions">
        <DialogButton label="Pedir códigos nuevos" title="Códigos de recuperación nuevos">
          <NewCodes />
        </DialogButton>
        <DialogButton label="Desactivar" title="¿Desactivar la verificación?">
          <Form send={turnOff} button="Sí, desactivar" done="Verificación desactivada." blame={BLAME} danger>
            <p>Bastará su contraseña para entrar.</p>
            <BothFactors />
          </Form>
        </DialogButton>
      </div>
    </>
  );
}

export function SecondFactorCard(): VNode {
  const on = useMe().segundo_factor;
  return (
    <Card
      title="Verificación en dos pasos"
      intro={
        on
          ? 'Activa: para entrar se pide también un código.'
          : 'Pide un código de su teléfono, además de la contraseña.'
      }
      actions={
        !on && (
          <button aria-haspopup="dialog" onClick={() => enrolling.set(true)}>
            Configurar
          </button>
        )
      }
    >
      {on && <WhileOn />}
    </Card>
  );
}

/**
 * This is drawn outside every screen, so that it stays open until the recovery codes are saved. Once the factor is on,
 * a reload removes the button that opened it, and may switch to a manager's screens.
 */
export function EnrollDialog(): VNode | null {
  useEffect(() => () => enrolling.set(false), []);
  function close(): void {
    enrolling.set(false);
    refresh();
  }
  return enrolling.use() ? (
    <Dialog title="Verificación en dos pasos" onClose={close}>
      <Enroll />
    </Dialog>
  ) : null;
}
