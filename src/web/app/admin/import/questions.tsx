// Each card asks once what a text in the file means, and the answer applies to every row that has it.
import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { useSite } from '../../../lib/context.js';
import { counted } from '../../../lib/format.js';
import { Checkbox } from '../../../ui/fields.js';
import { Choice, type Options } from '../../../ui/filters.js';
import { Card } from '../../../ui/page.js';
import { useJobs } from '../../manager/jobs.js';
import { isSameName } from '../papers/kind-wording.js';
import type { Draft } from './draft.js';

export const optionsOf = (entries: Schemas['CatalogEntry'][]): Options =>
  entries.map(({ id, nombre }) => [id, nombre]);

interface MeaningProps {
  /** `filas` is absent once the text has an answer, because the server no longer counts its rows. */
  text: { valor: string; filas?: number };
  what: string;
  options: Options;
  id?: number;
  answer: (id?: number) => void;
}

function Meaning({ text: { valor, filas }, what, options, id, answer }: MeaningProps): VNode {
  return (
    <div>
      <Choice
        label={`«${valor}» es`}
        options={options}
        value={String(id ?? '')}
        onChange={(chosen) => answer(chosen ? Number(chosen) : undefined)}
      />
      <p class="detail">{filas ? `${what}, en ${counted(filas, 'fila')}` : what}</p>
    </div>
  );
}

const byText = (a: { valor: string }, b: { valor: string }): number => a.valor.localeCompare(b.valor);

export function UnknownValues({ upload, sent, change }: Draft): VNode | null {
  const { departamentos, tipos_licencia } = useSite().catalogs;
  const texts = [...upload.equivalencias, ...upload.desconocidos].sort(byText);
  const answers = sent.equivalencias ?? upload.equivalencias;
  if (texts.length === 0) return null;

  function draw(text: (typeof texts)[0]): VNode {
    const { campo, valor } = text;
    const given = answers.find((each) => each.campo === campo && each.valor === valor);
    const others = answers.filter((each) => each !== given);
    const isDepartment = campo === 'departamentoId';
    return (
      <Meaning
        key={campo + valor}
        text={text}
        what={isDepartment ? 'Departamento' : 'Tipo de licencia'}
        options={[['', 'Elija…'], ...optionsOf(isDepartment ? departamentos : tipos_licencia)]}
        id={given?.id}
        answer={(id) =>
          change({ equivalencias: id === undefined ? others : [...others, { campo, valor, id }] })
        }
      />
    );
  }
  return (
    <Card
      title="Valores que no se reconocen"
      intro={
        <>
          Lo que elija vale para todas las filas que traen ese valor. Si falta un departamento,{' '}
          <a href="#/catalogs">agréguelo</a>, vuelva aquí y pulse «Revisar de nuevo».
        </>
      }
    >
      <div class="columns">{texts.map(draw)}</div>
    </Card>
  );
}

export function NewJobs({ upload, sent, change }: Draft): VNode | null {
  const jobs = useJobs();
  const { puestos: answered = [], puestos_nuevos: unknown = [] } = upload;
  const texts = [...answered, ...unknown.map(({ nombre, filas }) => ({ valor: nombre, filas }))].sort(byText);
  const answers = sent.puestos ?? answered;
  // With no jobs there is nothing to choose, and the confirmation names the new ones.
  if (texts.length === 0 || jobs.length === 0) return null;

  function draw(text: (typeof texts)[0]): VNode {
    const { valor } = text;
    const others = answers.filter((each) => each.valor !== valor);
    return (
      <Meaning
        key={valor}
        text={text}
        what="Puesto"
        options={[['', 'Un puesto nuevo'], ...optionsOf(jobs)]}
        id={answers.find((each) => each.valor === valor)?.id}
        answer={(id) => change({ puestos: id === undefined ? others : [...others, { valor, id }] })}
      />
    );
  }
  return (
    <Card
      title="Puestos que no se reconocen"
      intro="A un puesto nuevo no se le piden los papeles de ningún otro. Si es uno de los suyos con otro nombre, elíjalo."
    >
      <div class="columns">{texts.map(draw)}</div>
    </Card>
  );
}

export const isHold = (status: string, holds: string[] = []): boolean =>
  holds.some((hold) => isSameName(hold, status));

export function Statuses({ upload, sent, change }: Draft): VNode | null {
  const holds = sent.suspensiones ?? upload.suspensiones ?? [];
  if (!upload.estados?.length) return null;
  function mark(status: string, bars: boolean): void {
    const others = holds.filter((hold) => !isSameName(hold, status));
    change({ suspensiones: bars ? [...others, status] : others });
  }
  return (
    <Card
      title="¿Qué estados impiden conducir?"
      intro="No son alta ni baja. El que marque pone una suspensión, y el que no marque no impide conducir a nadie."
    >
      <div>
        {upload.estados.map(({ nombre, filas }) => (
          <Checkbox key={nombre} shown={isHold(nombre, holds)} onChange={(bars) => mark(nombre, bars)}>
            «{nombre}» <span class="detail">En {counted(filas, 'fila')}</span>
          </Checkbox>
        ))}
      </div>
    </Card>
  );
}
