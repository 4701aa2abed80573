import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, type Schemas } from '../lib/api.js';
import { counted } from '../lib/format.js';
import { DateField, Field } from '../ui/fields.js';
import { FilesField, readFiles } from '../ui/files-field.js';
import type { Values } from '../ui/form-values.js';
import { Form } from '../ui/form.js';
import { keep, kept } from './kept.js';
import { token } from './link-token.js';

const NUMBER = 'papelNumero';

interface Props {
  paper: Schemas['LinkedPaper'];
  onSent: (papers: Schemas['LinkedPapers']) => void;
}

export function PaperForm({ paper, onSent }: Props): VNode {
  const { papel_tipo: papelTipo, vence, vigencia_meses: months } = paper;
  // A paper with a fixed term often shows only the day on which it was issued, so the form asks for that.
  const dateName = months ? 'vigenteDesde' : 'papelFechaVencimiento';
  const keyOf = (name: string): string => `${papelTipo} ${name}`;
  const [[date, number]] = useState(() => [dateName, NUMBER].map((name) => kept(keyOf(name))));

  async function send(values: Values): Promise<void> {
    const body = {
      token,
      papelTipo,
      ...(vence && { [dateName]: values.text(dateName) }),
      papelNumero: values.text(NUMBER).trim() || undefined,
      ...(await readFiles(values)),
    };
    const papers = await call(api.POST('/api/papers/claims', { body }));
    for (const name of [dateName, NUMBER]) keep(keyOf(name), '');
    onSent(papers);
  }

  function keepTyped({ target }: Event): void {
    const { name, value } = target as HTMLInputElement;
    if (name === dateName || name === NUMBER) keep(keyOf(name), value);
  }

  return (
    <div onInput={keepTyped}>
      <Form send={send} button="Enviar este papel" stayOpen>
        {vence && (
          <DateField
            name={dateName}
            label={months ? 'Fecha de emisión' : 'Fecha de vencimiento'}
            hint={
              months
                ? `Vale ${counted(months, 'mes', 'meses')} desde ese día.`
                : 'La que aparece en el papel.'
            }
            value={date}
          />
        )}
        <Field name={NUMBER} label="Número" kind="code" value={number} optional />
        <FilesField hint="De cada lado que tenga datos. Así su encargado lo revisa sin llamarle." />
      </Form>
    </div>
  );
}
