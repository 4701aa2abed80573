import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, call, ROOT } from '../../lib/api.js';
import { counted } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { withStorage } from '../../lib/session.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Card } from '../../ui/page.js';
import { INITIAL_DEPARTMENTS } from './catalogs.js';

const KEY = `registro-first-steps ${ROOT}`;

interface StepProps {
  title: string;
  done: boolean;
  link: [label: string, href: string];
  children: ComponentChildren;
}

function Step({ title, done, link: [label, href], children }: StepProps): VNode {
  return (
    <li aria-label={title}>
      <div>
        <b>{title}</b>{' '}
        {done && (
          <b class="good">
            <Icon name="good" /> Listo
          </b>
        )}
        <p class="detail">{children}</p>
      </div>
      <a class="button" href={href}>
        {label}
      </a>
    </li>
  );
}

function Steps({ hasList }: { hasList: boolean }): VNode {
  const read = useLoad(() =>
    Promise.all([call(api.GET('/api/departments')), call(api.GET('/api/mail/status'))]),
  );
  return (
    <Loaded from={read}>
      {([{ departamentos }, mail]) => {
        const isUntouched =
          departamentos.filter(({ id }) => id <= INITIAL_DEPARTMENTS).length === INITIAL_DEPARTMENTS;
        const unsupervised = departamentos.filter(
          ({ personas, supervisores }) => personas > 0 && supervisores.length === 0,
        );
        const mailLeaves = mail.sale && mail.ultimo_envio !== null;
        return (
          <ol class="rows steps">
            <Step
              title="1. Sus predios"
              done={hasList || !isUntouched}
              link={['Ver los departamentos', '#/catalogs']}
            >
              {isUntouched
                ? 'Vienen los 22 departamentos de Guatemala. Déjelos, o cámbielos por sus predios, bodegas o rutas.'
                : `Tiene ${counted(departamentos.length, 'departamento')}.`}
            </Step>
            <Step title="2. Su lista de pilotos" done={hasList} link={['Importar la lista', '#/imports']}>
              Suba su Excel tal como lo tiene. Antes de guardar verá qué pasará con cada persona.
            </Step>
            <Step
              title="3. Supervisores"
              done={hasList && unsupervised.length === 0}
              link={['Elegir a una persona', '#/people']}
            >
              En la página de una persona, pulse «Rol y supervisión».{' '}
              {hasList &&
                unsupervised.length > 0 &&
                `Sin supervisor, y por eso a su cargo: ${unsupervised.map(({ nombre }) => nombre).join(', ')}.`}
            </Step>
            <Step title="4. Los avisos" done={mailLeaves} link={['Ver si salen', '#/mail']}>
              {mailLeaves
                ? 'Ya han salido correos.'
                : 'Aún no consta que el correo salga. Lo configura quien instaló el servicio.'}
            </Step>
          </ol>
        );
      }}
    </Loaded>
  );
}

/** Appears while the installation is empty, and stays on that device until it is dismissed, as two steps follow the list. */
export function FirstSteps({ isNew }: { isNew: boolean }): VNode | null {
  const [begun, setBegun] = useState(() => !!withStorage((storage) => storage.getItem(KEY)));
  function remember(value: boolean): void {
    withStorage((storage) => (value ? storage.setItem(KEY, 'begun') : storage.removeItem(KEY)));
    setBegun(value);
  }
  useEffect(() => void (isNew && remember(true)), [isNew]);
  if (!isNew && !begun) return null;
  return (
    <Card title="Primeros pasos" actions={!isNew && <button onClick={() => remember(false)}>Ocultar</button>}>
      <Steps hasList={!isNew} />
    </Card>
  );
}
