import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, ifMatch, type Schemas } from '../lib/api.js';
import { checkRenewal } from '../lib/checks.js';
import { day, todayIn } from '../lib/format.js';
import { DateField } from '../ui/fields.js';
import { fieldFailure, type Values } from '../ui/form-values.js';
import { Notice } from '../ui/notice.js';
import { PhotoField, readPhoto } from '../ui/photo-field.js';
import { keep, kept } from './kept.js';
import { type LinkPage, type OpenLink, Whose } from './link-page.js';

type License = Schemas['LinkedLicense'];

const DATE = 'licenciaFechaVencimiento';

function acceptedWords({ vencimiento_aceptado: accepted, por_revisar }: License, today: string): string {
  if (accepted) return `${accepted < today ? 'Venció' : 'Vence'} el ${day(accepted)}.`;
  return por_revisar ? '' : 'No tiene fecha anotada.';
}

const claimWords = ({
  licencia_fecha_vencimiento: claimed,
  vencimiento_aceptado: accepted,
}: License): string =>
  claimed && claimed !== accepted
    ? `Falta que un encargado revise la fecha que se envió: ${day(claimed)}. Si está mal, corríjala aquí.`
    : 'Falta que un encargado revise el último cambio a esta licencia.';

function RenewalFields({ subject, settings }: OpenLink): VNode {
  const license = subject.licencia!;
  const [typed] = useState(() => kept(DATE));
  const ends = acceptedWords(license, todayIn(settings.zona_horaria));
  return (
    <>
      <Whose subject={subject}>
        {`Licencia tipo ${license.licencia_tipo_nombre}, que termina en ${license.licencia_numero_final}. ${ends}`}
      </Whose>
      {license.por_revisar && <Notice tone="warn">{claimWords(license)}</Notice>}
      <div onInput={(event) => keep(DATE, (event.target as HTMLInputElement).value)}>
        <DateField
          name={DATE}
          label="Nueva fecha de vencimiento"
          hint="La que aparece en su licencia."
          value={typed}
        />
      </div>
      <PhotoField hint="Del lado de la fecha. Con ella su encargado la revisa sin llamarle." />
    </>
  );
}

async function send({ token, subject, settings }: OpenLink, values: Values): Promise<string> {
  const { vencimiento_aceptado: accepted, version } = subject.licencia!;
  const typed = values.text(DATE);
  // Typing the accepted date, even a past one, is how he sends another photo of the same card.
  const isSameCard = typed === accepted;
  if (isSameCard && !values.file('foto'))
    throw fieldFailure('foto', 'Con la fecha que ya está anotada, hace falta la foto');
  const problem = !isSameCard && checkRenewal(todayIn(settings.zona_horaria), accepted)(typed);
  if (problem) throw fieldFailure(DATE, problem);
  const body = { token, [DATE]: typed, ...(await readPhoto(values)) };
  const saved = await call(api.POST('/api/licenses/renewal', { params: { header: ifMatch(version) }, body }));
  keep(DATE, '');
  const license = `su licencia tipo ${saved.licencia_tipo_nombre}`;
  const received = isSameCard
    ? `la foto de ${license}, con la misma fecha`
    : `${body.foto ? 'la foto y ' : ''}la fecha nueva de ${license}`;
  return `Recibimos ${received}: ${day(saved.licencia_fecha_vencimiento)}. Falta que un encargado la revise${body.foto ? '' : ', y puede pedirle que le muestre la licencia'}.`;
}

export const RENEWAL: LinkPage = {
  kind: 'renewal',
  title: '¿Ya renovó su licencia?',
  Fields: RenewalFields,
  button: 'Guardar la fecha',
  send,
  remedy: 'Pregunte a su encargado cómo quedó su licencia, y pídale otro enlace si hace falta.',
};
