import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { isAdmin, useMe, useSite } from '../../lib/context.js';
import { dayOf, fullName } from '../../lib/format.js';
import { isSamePhone } from '../../lib/phone.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type Snapshot } from '../../ui/edit-form.js';
import type { Values } from '../../ui/form-values.js';
import { Card, Facts } from '../../ui/page.js';
import { OFFICE_BLAME, OfficeFields, readOfficeFields } from '../admin/office-fields.js';
import {
  ContactFields,
  DetailFields,
  readContact,
  readDetails,
  usePersonSnapshot,
} from '../shared/person-fields.js';
import { actorName } from './actor-wording.js';
import { jobName, useJobs } from './jobs.js';
import { updatePerson } from './update-person.js';

type Person = Schemas['UserDetail'];

/** Adds the person's job to the snapshot, if the office has defined any jobs. */
function useSnapshot(person: Person): Snapshot {
  const { version, facts } = usePersonSnapshot(person);
  const jobs = useJobs();
  return { version, facts: jobs.length > 0 ? { ...facts, Puesto: jobName(person, jobs) } : facts };
}

/** Says who recorded or withdrew the person's consent to WhatsApp, and when. */
function ConsentNote({
  person: { consentimiento_whatsapp: consent, acepta_whatsapp: accepts },
}: {
  person: Person;
}): VNode | null {
  const zone = useSite().settings.zona_horaria;
  if (!consent) return null;
  const name = actorName(consent.dicho);
  return (
    <p class="detail">
      El permiso para WhatsApp {accepts ? 'se anotó' : 'se retiró'} el {dayOf(consent.dicho.fecha, zone)}
      {name && `, por ${name}`}.
      {accepts && !consent.vale && ' Valdrá cuando la oficina acepte a esta persona.'}
    </p>
  );
}

/** Typing another number unticks the consent. That is not sent as a refusal, which would override later lists. */
function withoutImpliedRefusal(
  person: Person,
  body: Schemas['UpdateUserRequest'],
): Schemas['UpdateUserRequest'] {
  const phone = body.usuarioCelular;
  const isNewPhone = phone !== undefined && !isSamePhone(phone ?? '', person.usuario_celular ?? '');
  return isNewPhone && !body.aceptaWhatsapp ? { ...body, aceptaWhatsapp: undefined } : body;
}

export function CorrectDetails({ person, label }: { person: Person; label: string }): VNode {
  const [admin, snapshot] = [isAdmin(useMe()), useSnapshot(person)];
  const read = (values: Values): Schemas['UpdateUserRequest'] =>
    admin ? { ...readDetails(values), ...readOfficeFields(values) } : readContact(values);
  return (
    <DialogButton label={label} title={`Datos de ${fullName(person)}`}>
      <EditForm
        of={snapshot}
        send={(values, header) =>
          updatePerson(person, withoutImpliedRefusal(person, values.onlyChanged(read(values))), header)
        }
        button="Guardar"
        done="Datos guardados."
        blame={OFFICE_BLAME}
      >
        {admin ? <DetailFields person={person} /> : <ContactFields person={person} />}
        {admin && <OfficeFields person={person} />}
      </EditForm>
    </DialogButton>
  );
}

export function PersonDetails({ person, mayChange }: { person: Person; mayChange: boolean }): VNode {
  return (
    <Card title="Datos" actions={mayChange && <CorrectDetails person={person} label="Corregir datos" />}>
      <Facts of={useSnapshot(person).facts} />
      <ConsentNote person={person} />
    </Card>
  );
}
