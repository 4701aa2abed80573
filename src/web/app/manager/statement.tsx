// One page for an insurer or an auditor: what the record says of a person on a chosen day.
import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { nameIn, useMe, useSite, useToday } from '../../lib/context.js';
import { day, dayOf, fullName, isoDayOf, longDay, moment } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { readAtLeast } from '../../lib/merge.js';
import { route } from '../../lib/route.js';
import { DayFilter, dayIn } from '../../ui/filters.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Facts, Page } from '../../ui/page.js';
import { CardFiles } from '../shared/card-files.js';
import { actorName } from './actor-wording.js';
import { channelOf, subjectOf } from './message-wording.js';
import { WithPerson } from './person.js';
import { readRulings } from './read-rulings.js';
import { isWaiver, type Ruling, rulingLine, touches } from './ruling-wording.js';
import { goesBeyondLicense, isLearnedLater, requirementLines, wordFinding } from './statement-wording.js';

type Person = Schemas['UserDetail'];

/** As many as fit on the page. The rest are counted, but a lapse is never left out. */
const MOST_REMINDERS = 6;

/** A change that he made to his own name or DPI is certified only once the office has accepted it. */
const identityOf = (person: Person): Schemas['Identity'] => person.identidad_aceptada ?? person;

function License({ license }: { license: Schemas['AcceptedLicense'] }): VNode {
  const zone = useSite().settings.zona_horaria;
  const { licencia_fecha_vencimiento: expiry, aceptada, foto_id: photoId } = license;
  const valid = license.anotada_despues ? 'Vigente, según se anotó después' : 'Vigente';
  return (
    <section class="held">
      <div>
        <h3>Licencia tipo {license.licencia_tipo_nombre}</h3>
        <Facts
          of={{
            Número: license.licencia_numero,
            Vencimiento: expiry && day(expiry),
            'Ese día': license.vigente ? valid : expiry ? 'Vencida' : 'No consta',
            'Cuenta desde': day(license.cuenta_desde),
            'Aceptada por': actorName(aceptada) ?? 'No consta',
            'Aceptada el': moment(aceptada.fecha, zone),
          }}
        />
      </div>
      {photoId ? (
        <CardFiles files={license.archivos} name="la licencia" />
      ) : (
        <p class="empty">Sin foto en el registro</p>
      )}
    </section>
  );
}

function Lines({ title, lines, none }: { title: string; lines: string[]; none?: string }): VNode | null {
  if (lines.length === 0 && !none) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
        {lines.length === 0 && <li>{none}</li>}
      </ul>
    </section>
  );
}

interface OnRecord {
  answer: Schemas['Eligibility'];
  messages: Schemas['Message'][];
  rulings: Ruling[];
}

async function readRecord(id: number, fecha: string): Promise<OnRecord> {
  const [answer, messages, rulings] = await Promise.all([
    call(api.GET('/api/users/{id}/eligibility', { params: { path: { id }, query: { fecha } } })),
    readAtLeast(Infinity, async (cursor) => {
      const page = await call(
        api.GET('/api/users/{id}/messages', { params: { path: { id }, query: { cursor } } }),
      );
      return { items: page.mensajes, next: page.siguiente };
    }),
    readRulings(id),
  ]);
  return { answer, messages, rulings };
}

function Sheet({ person, answer, messages, rulings }: OnRecord & { person: Person }): VNode {
  const [me, { settings, catalogs }, today] = [useMe(), useSite(), useToday()];
  const [zone, identity] = [settings.zona_horaria, identityOf(person)];
  const [{ headline, causes }, isWide] = [wordFinding(answer, today), goesBeyondLicense(answer)];
  const requirements = isWide ? requirementLines(answer) : [];
  const ofTheDay = rulings.filter((ruling) => touches(ruling, answer.fecha, zone));
  const liftedHolds = ofTheDay.flatMap((ruling) =>
    !isWaiver(ruling) && ruling.levantada && isoDayOf(ruling.levantada.fecha, zone) === answer.fecha
      ? `Ese día tuvo una suspensión, que se levantó el ${moment(ruling.levantada.fecha, zone)}`
      : [],
  );
  const isCrowded = answer.licencias.length + (requirements.length + ofTheDay.length) / 6 > 2;
  const lapses = answer.lapsos.map(
    ({ licencia_tipo_nombre: type, desde, hasta }) =>
      `Tipo ${type}: ${hasta ? `del ${day(desde)} al ${day(hasta)}` : `desde el ${day(desde)}, y sigue vencida`}`,
  );
  const reminders = messages.flatMap((message) =>
    message.tipo === 'reminder' &&
    message.estado !== 'fallido' &&
    message.enviado_en &&
    isoDayOf(message.enviado_en, zone) <= answer.fecha
      ? `${dayOf(message.enviado_en, zone)} · ${subjectOf(message)}, por ${channelOf(message)}${message.a_numero_equivocado ? ', a un número que luego constó como equivocado o cambiado' : ''}`
      : [],
  );
  const earlier = reminders.splice(MOST_REMINDERS).length;
  if (earlier > 0) reminders.push(`Y ${earlier} más, antes de estos.`);
  return (
    <article class={`card statement ${isCrowded ? 'crowded' : ''}`} aria-label="Constancia">
      <header>
        <p class="muted">{settings.organizacion}</p>
        <h2>Constancia de {requirements.length > 0 ? 'licencia y requisitos' : 'licencia de conducir'}</h2>
      </header>
      <Facts
        of={{
          Nombre: fullName(identity),
          [nameIn(catalogs.tipos_documento, identity.usuario_tipo_documento) || 'Documento']:
            identity.usuario_dpi,
          'Código de empleado': person.codigo_empleado,
          'Departamento actual': nameIn(catalogs.departamentos, person.departamento_id),
          ...(answer.puesto_nombre && { 'Puesto ese día': answer.puesto_nombre }),
        }}
      />
      <div class={`finding ${answer.puede_conducir ? 'good' : 'bad'}`}>
        El {longDay(answer.fecha)}
        {answer.fecha > today && ', si nada cambia'}: <b>{headline}</b>
        {[...causes, ...liftedHolds].map((line) => (
          <p key={line}>{line}.</p>
        ))}
        {isLearnedLater(answer) &&
          'Ese día aún no constaba en el registro: la empresa lo anotó o lo aceptó después.'}
      </div>
      {answer.licencias.map((license) => (
        <License key={license.licencia_id} license={license} />
      ))}
      <Lines title="Requisitos y papeles ese día" lines={requirements} />
      <Lines
        title="Suspensiones y dispensas de ese día"
        lines={ofTheDay.map((ruling) => rulingLine(ruling, zone))}
      />
      <div class="pair">
        <Lines
          title="Períodos con la licencia vencida"
          lines={lapses.reverse()}
          none="Ninguno en el registro."
        />
        <Lines
          title="Recordatorios enviados hasta ese día"
          lines={reminders}
          none="Ninguno en el registro."
        />
      </div>
      <footer class="detail">
        Refleja lo que la empresa tiene aceptado en su registro, que para esta persona empieza el{' '}
        {day(answer.registro_desde)}. No es una consulta a la autoridad de tránsito. Emitida por{' '}
        {fullName(me)} el {moment(new Date().toISOString(), zone)}.
      </footer>
    </article>
  );
}

function ForPerson({ person }: { person: Person }): VNode {
  const today = useToday();
  const fecha = dayIn(route.use().query.fecha) ?? today;
  const record = useLoad(() => readRecord(person.usuario_id, fecha), fecha);
  return (
    <Page
      title={`Constancia de ${fullName(identityOf(person))}`}
      actions={
        <>
          <DayFilter name="fecha" label="Día" initial={today} />
          <button class="primary" aria-disabled={record.busy} onClick={() => record.busy || print()}>
            <Icon name="print" /> Imprimir
          </button>
          <a href={`#/people/${person.usuario_id}`}>Volver a su página</a>
        </>
      }
    >
      {person.identidad_aceptada && (
        <Notice tone="plain">
          Cambió su nombre, su DPI o su fecha de nacimiento, y eso está por revisar. La constancia lleva los
          datos aceptados.
        </Notice>
      )}
      <Loaded from={record}>{(data) => <Sheet person={person} {...data} />}</Loaded>
    </Page>
  );
}

export function Statement({ id }: { id: number }): VNode {
  return (
    <div class="stack statement-page">
      <WithPerson id={id}>{(person) => <ForPerson person={person} />}</WithPerson>
    </div>
  );
}
