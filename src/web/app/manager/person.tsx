import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, nameIn, useMe, useSite } from '../../lib/context.js';
import { day, fullName, joinDetails } from '../../lib/format.js';
import { type Loading, useLoad } from '../../lib/load.js';
import { ActionButton } from '../../ui/action-button.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { AccessCard } from '../admin/access.js';
import type { PaperRecord } from '../shared/paper-rows.js';
import { Standing } from '../shared/standing.js';
import { Contact } from './contact.js';
import { ListedWords } from './listed-words.js';
import { CorrectDetails, PersonDetails } from './person-details.js';
import { PersonLicenses } from './person-licenses.js';
import { PersonNotes } from './person-notes.js';
import { PersonPapers } from './person-papers.js';
import { AddHold, Rulings } from './person-rulings.js';
import { readRulings } from './read-rulings.js';
import { ReviewDesk } from './review-desk.js';
import type { Ruling } from './ruling-wording.js';
import { useSoughtPaper } from './sought-paper.js';
import { Timeline } from './timeline.js';
import { updatePerson } from './update-person.js';
import { WrongPhone } from './wrong-phone.js';

interface Props {
  person: Schemas['UserDetail'];
  mayChange: boolean;
}

function Notices({ person, mayChange }: Props): VNode {
  const me = useMe();
  if (person.deshabilitado)
    return <Notice tone="plain">Está de baja: no puede entrar ni recibe mensajes.</Notice>;
  return (
    <>
      {person.baja_programada && (
        <Notice tone="warn">
          Se le dará de baja el <b>{day(person.baja_programada)}</b>, como dice una lista importada.
          {isAdmin(me) && (
            <div class="actions">
              <ActionButton run={() => updatePerson(person, { anularBaja: true })} done="Baja anulada.">
                Anular la baja
              </ActionButton>
            </div>
          )}
        </Notice>
      )}
      {person.celular_equivocado && (
        <Notice tone="warn">
          <WrongPhone mark={person.celular_equivocado} /> No sale nada al {person.usuario_celular} hasta que
          se corrija.
          {mayChange && (
            <div class="actions">
              <CorrectDetails person={person} label="Corregir el celular" />
              {(isAdmin(me) || person.usuario_id !== me.usuario_id) && (
                <ActionButton
                  run={() => updatePerson(person, { celularConfirmado: true })}
                  done="Celular confirmado."
                >
                  Comprobé que sí es suyo
                </ActionButton>
              )}
            </div>
          )}
        </Notice>
      )}
      {person.correo_rechazado !== null && (
        <Notice tone="warn">
          No le llega el correo a <b>{person.usuario_correo}</b>.{' '}
          {isAdmin(me)
            ? 'Corrija la dirección en sus datos.'
            : 'Pida a un administrador que corrija la dirección.'}
        </Notice>
      )}
      {!person.aceptado && mayChange && person.usuario_id !== me.usuario_id && (
        <Notice tone="plain">
          Creó su propia cuenta, y nadie de la oficina ha dicho que es quien dice ser.
          {!person.correo_verificado && ' Mientras tanto, una lista importada no le agrega datos.'}
          <div class="actions">
            <ActionButton run={() => updatePerson(person, { aceptado: true })} done="Persona aceptada.">
              Aceptar a esta persona
            </ActionButton>
          </div>
        </Notice>
      )}
    </>
  );
}

type OnRecord = PaperRecord & { rulings: Ruling[] };

async function readRecord(id: number): Promise<OnRecord> {
  const params = { path: { id } };
  const [standing, { papeles }, { tipos_papel }, rulings] = await Promise.all([
    call(api.GET('/api/users/{id}/eligibility', { params })),
    call(api.GET('/api/users/{id}/papers', { params })),
    call(api.GET('/api/paper-types')),
    readRulings(id),
  ]);
  return { standing, papers: papeles, kinds: tipos_papel, rulings };
}

function PersonStanding({
  person,
  mayRule,
  from,
}: {
  person: Props['person'];
  mayRule: boolean;
  from: Loading<OnRecord>;
}): VNode {
  return (
    <Loaded from={from}>
      {({ standing, rulings }) => (
        <Standing of={standing} isOld={!!from.failure}>
          <ListedWords of={person.anotaciones} />
          <Rulings id={person.usuario_id} of={rulings} mayRule={mayRule} />
        </Standing>
      )}
    </Loaded>
  );
}

function OpenReviews({ person, papers }: Pick<Props, 'person'> & Pick<PaperRecord, 'papers'>): VNode | null {
  const params = { query: { usuarioId: person.usuario_id, papeles: true } };
  // A claim may arrive after the reviews were read. The claims are therefore the key, and a new one reloads the reviews.
  const claims = [...person.licencias, ...papers].flatMap(({ por_revisar, version }) =>
    por_revisar ? version : [],
  );
  const open = useLoad(() => call(api.GET('/api/reviews', { params })), claims.join());
  if (!open.data && !open.failure) return null;
  return (
    <Loaded from={open}>{({ revisiones }) => <ReviewDesk open={revisiones} shown={revisiones} />}</Loaded>
  );
}

function PersonPage({ person }: Pick<Props, 'person'>): VNode {
  const me = useMe();
  const { catalogs } = useSite();
  const mayChange = isAdmin(me) || !isAdmin(person);
  const mayJudge = mayChange && person.usuario_id !== me.usuario_id;
  const record = useLoad(() => readRecord(person.usuario_id));
  useSoughtPaper(record.data !== undefined);
  const intro = [
    nameIn(catalogs.departamentos, person.departamento_id),
    person.codigo_empleado && `Código ${person.codigo_empleado}`,
    person.usuario_correo ||
      (person.usuario_celular &&
        !person.celular_equivocado &&
        !person.acepta_whatsapp &&
        'Se le avisa por teléfono'),
  ];
  const actions = (
    <>
      <Contact person={person} />
      <a class="button" href={`#/statements/${person.usuario_id}`}>
        <Icon name="print" /> Constancia
      </a>
      {mayJudge && !person.deshabilitado && <AddHold person={person} />}
    </>
  );
  return (
    <Page title={fullName(person)} intro={joinDetails(intro)} actions={actions}>
      <PersonStanding person={person} mayRule={mayJudge} from={record} />
      <Notices person={person} mayChange={mayChange} />
      <OpenReviews person={person} papers={record.data?.papers ?? []} />
      <div class="halves">
        <div class="stack">
          <PersonLicenses person={person} mayChange={mayChange} />
          {record.data && <PersonPapers id={person.usuario_id} of={record.data} mayChange={mayChange} />}
          <PersonDetails person={person} mayChange={mayChange} />
          <PersonNotes person={person} mayWrite={mayJudge || isAdmin(me)} />
          {isAdmin(me) && <AccessCard person={person} />}
        </div>
        <Timeline person={person} mayUndo={mayJudge} />
      </div>
    </Page>
  );
}

export function Person({ id }: { id: number }): VNode {
  const person = useLoad(() => call(api.GET('/api/users/{id}', { params: { path: { id } } })));
  if (person.failure?.code === 'user_not_found')
    return <Page title="Persona no encontrada" intro="Fue eliminada, o no es de sus departamentos." />;
  return <Loaded from={person}>{(data) => <PersonPage person={data} />}</Loaded>;
}
