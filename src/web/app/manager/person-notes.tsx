// What the office keeps about a person beyond the service's own fields.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { isAdmin, useMe } from '../../lib/context.js';
import { fullName } from '../../lib/format.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type Snapshot } from '../../ui/edit-form.js';
import { Field, Frame } from '../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../ui/form-values.js';
import { Card, Facts } from '../../ui/page.js';
import { updatePerson } from './update-person.js';

type OwnField = Schemas['OwnField'];

interface Props {
  person: Schemas['UserDetail'];
}

const upTo = (most: number) => (text: string) =>
  text.length > most ? `Escriba hasta ${most} caracteres` : undefined;
const [checkName, checkValue] = [upTo(60), upTo(200)];

const snapshotOf = ({ version, otros_datos: fields = [] }: Props['person']): Snapshot => ({
  version,
  facts: Object.fromEntries(fields.map(({ nombre, valor }) => [nombre, valor])),
});

function EditNote({ person }: Props): VNode {
  const note = person.nota ?? '';
  return (
    <DialogButton label={note ? 'Cambiar la nota' : 'Escribir una nota'} title={`Sobre ${fullName(person)}`}>
      <EditForm
        of={{ version: person.version, facts: { Nota: note } }}
        // A note is one line, like its cell in the sheet.
        send={(values, header) =>
          updatePerson(person, { nota: values.text('nota').replace(/\s+/g, ' ') }, header)
        }
        button="Guardar"
        done={({ nota }) => (nota ? 'Nota guardada.' : 'Queda sin nota.')}
      >
        <Frame
          name="nota"
          label="Nota"
          optional
          hint="La ven sus encargados, también en Hoy. La persona solo la lee si descarga sus datos."
        >
          {(control) => <textarea {...control} rows={4} maxLength={1000} defaultValue={note} />}
        </Frame>
      </EditForm>
    </DialogButton>
  );
}

const byName = new Intl.Collator('es', { sensitivity: 'base', ignorePunctuation: true });

function AddField({ person }: Props): VNode {
  function read(values: Values): OwnField {
    const [nombre, valor] = [values.text('nombre').trim(), values.text('dato:nuevo').trim()];
    if (!nombre || !valor) throw fieldFailure(nombre ? 'dato:nuevo' : 'nombre', REQUIRED);
    if (person.otros_datos?.some((field) => byName.compare(field.nombre, nombre) === 0))
      throw fieldFailure('nombre', 'Ya tiene un dato con ese nombre');
    return { nombre, valor };
  }
  return (
    <DialogButton label="Agregar un dato" title={`Otro dato de ${fullName(person)}`}>
      <EditForm
        of={snapshotOf(person)}
        send={(values, header) => updatePerson(person, { otrosDatos: [read(values)] }, header)}
        button="Guardar"
        done="Dato agregado."
      >
        <Field
          name="nombre"
          label="Nombre del dato"
          check={checkName}
          hint="Como el título de su columna: Placa."
        />
        <Field name="dato:nuevo" label="Valor" check={checkValue} />
      </EditForm>
    </DialogButton>
  );
}

function EditFields({ person }: Props): VNode {
  const fields = person.otros_datos ?? [];
  const read = (values: Values): OwnField[] =>
    fields
      .map(({ nombre }) => ({ nombre, valor: values.text(`dato:${nombre}`) }))
      .filter(({ valor }, at) => valor !== fields[at]?.valor);
  return (
    <DialogButton label="Cambiar o quitar datos" title={`Otros datos de ${fullName(person)}`}>
      <EditForm
        of={snapshotOf(person)}
        send={(values, header) => updatePerson(person, { otrosDatos: read(values) }, header)}
        button="Guardar"
        done="Datos guardados."
      >
        <p>Para quitar un dato, déjelo vacío.</p>
        <div class="pair">
          {fields.map(({ nombre, valor }) => (
            <Field key={nombre} name={`dato:${nombre}`} label={nombre} value={valor} check={checkValue} />
          ))}
        </div>
      </EditForm>
    </DialogButton>
  );
}

export function PersonNotes({ person, mayWrite }: Props & { mayWrite: boolean }): VNode | null {
  const [admin, hasFields] = [isAdmin(useMe()), !!person.otros_datos?.length];
  if (!mayWrite && !person.nota && !hasFields) return null;
  return (
    <Card title="Apuntes de la oficina">
      {person.nota && (
        <p class="said">
          <b>Nota</b>: {person.nota}
        </p>
      )}
      {hasFields && <Facts of={snapshotOf(person).facts} />}
      {mayWrite && (
        <div class="actions">
          <EditNote person={person} />
          {admin && <AddField person={person} />}
          {admin && hasFields && <EditFields person={person} />}
        </div>
      )}
    </Card>
  );
}
