import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, call, ROOT, type Schemas } from '../../lib/api.js';
import { counted } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { withStorage } from '../../lib/session.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Card } from '../../ui/page.js';
import { areInitial, isInitial } from './initial-departments.js';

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

function aboutDepots(departments: Schemas['DepartmentUse'][], isUntouched: boolean): string {
  if (isUntouched)
    return 'Vienen los 22 departamentos de Guatemala. Déjelos, o cámbielos por sus predios, bodegas o rutas.';
  const spare = departments.filter((one) => isInitial(one) && one.personas + one.supervisores.length === 0);
  const advice = spare.length > 1 ? ' Con «Quitar varios» quita los de Guatemala que no use.' : '';
  return `Tiene ${counted(departments.length, 'departamento')}.${advice}`;
}

function aboutPapers(kinds: number, jobs: number, requirements: number): string {
  if (kinds + jobs + requirements === 0)
    return 'Si pide algo más que la licencia, como la tarjeta de salud, diga qué y a qué puestos. Si no, siga.';
  const has = `Tiene ${counted(kinds, 'tipo de papel', 'tipos de papel')} y ${counted(jobs, 'puesto')}`;
  return `${has}, ${requirements > 0 ? `con ${counted(requirements, 'requisito')}` : 'pero aún ningún requisito'}.`;
}

const hasLeft = ({ sale, ultimo_envio }: Schemas['ChannelStatus']): boolean => sale && ultimo_envio !== null;

function aboutMessages(mail: Schemas['MailStatus']): string {
  const whatsapp = hasLeft(mail.whatsapp) ? ' Ya han salido avisos por WhatsApp.' : '';
  if (hasLeft(mail)) return `Ya han salido correos.${whatsapp}`;
  const advice = mail.sale
    ? 'Para probarlo, agregue a un supervisor con su correo: le llegará una invitación.'
    : 'Lo configura quien instaló el servicio.';
  return `Aún no consta que el correo salga. ${advice}${whatsapp}`;
}

function Steps(): VNode {
  const read = useLoad(() =>
    Promise.all([
      call(api.GET('/api/departments')),
      call(api.GET('/api/paper-types')),
      call(api.GET('/api/jobs')),
      call(api.GET('/api/requirements')),
      call(api.GET('/api/mail/status')),
      call(api.GET('/api/licenses', { params: { query: { limit: 1 } } })),
    ]),
  );
  return (
    <Loaded from={read}>
      {([{ departamentos }, { tipos_papel }, { puestos }, { requisitos }, mail, { licencias }]) => {
        // This asks for licenses and not for Hoy's rows, where a requirement for everyone would list the administrator.
        const hasList = licencias.length > 0;
        const isUntouched = areInitial(departamentos);
        const kinds = tipos_papel.filter(({ retirado }) => !retirado);
        const required = requisitos.filter(({ hasta }) => !hasta).length;
        const unsupervised = departamentos.filter(
          ({ personas, de_baja: leavers = 0, supervisores }) =>
            personas > leavers && supervisores.length === 0,
        );
        return (
          <ol class="rows steps">
            <Step
              title="1. Sus predios"
              done={hasList || !isUntouched}
              link={['Ver los departamentos', '#/catalogs']}
            >
              {aboutDepots(departamentos, isUntouched)}
            </Step>
            <Step title="2. Papeles y puestos" done={required > 0} link={['Ver los papeles', '#/papers']}>
              {aboutPapers(kinds.length, puestos.length, required)}
            </Step>
            <Step
              title="3. Los avisos"
              done={[mail, mail.whatsapp].some(hasLeft)}
              link={['Ver si salen', '#/mail']}
            >
              {!hasList && 'Véalos antes de importar su lista, porque con ella empiezan. '}
              {aboutMessages(mail)}
            </Step>
            <Step title="4. Su lista de pilotos" done={hasList} link={['Importar la lista', '#/imports']}>
              Suba su Excel tal como lo tiene. Antes de guardar verá qué pasará con cada persona.
            </Step>
            <Step
              title="5. Supervisores"
              done={hasList && unsupervised.length === 0}
              link={['Elegir a una persona', '#/people']}
            >
              En la página de una persona, pulse «Rol y supervisión».{' '}
              {hasList &&
                unsupervised.length > 0 &&
                `Sin supervisor, y por eso a su cargo: ${unsupervised.map(({ nombre }) => nombre).join(', ')}.`}
            </Step>
          </ol>
        );
      }}
    </Loaded>
  );
}

/** Appears while the installation is empty. The last step comes after the import, so it then stays until dismissed. */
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
      <Steps />
    </Card>
  );
}
