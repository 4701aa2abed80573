// One form adds, renews and corrects a paper. Its kind decides which fields there are.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { counted, day } from '../../lib/format.js';
import { Checkbox, DateField, Field } from '../../ui/fields.js';
import { FilesField, readFiles } from '../../ui/files-field.js';
import { fieldFailure, type Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';
import { Typed } from '../../ui/typed.js';
import { readFirstDay } from './license-first-day.js';
import { type Dates, firstDayProblem, mayLapse } from './license-lapse.js';
import { doubtAbout, expiryFrom, wordCorrection, wordRenewal } from './paper-dates.js';

export interface PaperCase {
  act: 'add' | 'renew' | 'correct';
  kind: Schemas['PaperType'];
  paper?: Schemas['Paper'];
  /** True when a manager is on another person's page. */
  forOther: boolean;
  /** The paper is reserved and the viewer may not see its number or files, so the form sends neither. */
  isHidden: boolean;
}

const EXPIRY = 'papelFechaVencimiento';

/** A kind that does not expire may still have a card that does. */
const isDated = ({ kind, paper }: PaperCase): boolean => kind.vence || !!paper?.papel_fecha_vencimiento;

/** What the date fields open with. */
const storedDates = ({ act, paper }: PaperCase): { issued: string; expiry: string } => ({
  issued: (act === 'correct' && paper?.vigente_desde) || '',
  expiry: (act === 'correct' && paper?.papel_fecha_vencimiento) || '',
});

const needsExpiry = (about: PaperCase): boolean =>
  about.kind.vence && (about.act !== 'correct' || storedDates(about).expiry !== '');

/** `accepted` is set only when the office renews, because no other act must say when a lapse ended. */
const datesOf = ({ act, forOther, paper }: PaperCase, today: string, next: string): Dates => ({
  today,
  accepted: (act === 'renew' && forOther && paper?.vencimiento_aceptado) || null,
  next: next || null,
});

const doubtOf = (about: PaperCase, expiry: string, issued: string, today: string): string | undefined =>
  expiry === storedDates(about).expiry ? undefined : doubtAbout(about.kind, expiry, issued, today);

function PastDays({ about, issued, expiry }: { about: PaperCase; issued: string; expiry: string }): VNode {
  const today = useToday();
  if (about.act !== 'correct') {
    const outcome = wordRenewal(issued, datesOf(about, today, expiry || today));
    return <>{outcome && <Notice tone="plain">{outcome}</Notice>}</>;
  }
  const dates = { today, accepted: about.paper?.vencimiento_aceptado ?? null, next: expiry || null };
  const erased = wordCorrection(dates);
  const isMoved = issued && issued !== storedDates(about).issued && !firstDayProblem(issued, dates);
  return (
    <>
      {erased && (
        <Notice tone="bad">
          <b>{erased}</b> Siga solo si la fecha estaba mal anotada. Si hay un papel nuevo, cancele y use
          Renovar.
        </Notice>
      )}
      {isMoved && <Notice tone="warn">El papel contará desde esa fecha de emisión, y no antes.</Notice>}
    </>
  );
}

function DateFields({ about }: { about: PaperCase }): VNode {
  const today = useToday();
  const { kind, forOther } = about;
  const stored = storedDates(about);
  // An expiry that was read off the card must not move when the day of issue is mended.
  const follows = !stored.expiry || stored.expiry === expiryFrom(kind, stored.issued);
  const months = kind.vigencia_meses && counted(kind.vigencia_meses, 'mes', 'meses');
  return (
    <Typed>
      {({ vigenteDesde: issued = stored.issued, [EXPIRY]: typed }) => {
        const followed = follows && issued !== stored.issued ? expiryFrom(kind, issued) : null;
        const expiry = typed ?? followed ?? stored.expiry;
        const doubt = doubtOf(about, expiry, issued, today);
        return (
          <>
            <DateField
              name="vigenteDesde"
              label="Fecha de emisión"
              hint={months ? `Con ella se calcula el vencimiento: dura ${months}.` : undefined}
              optional={!mayLapse(datesOf(about, today, today))}
              value={stored.issued}
            />
            <DateField
              name={EXPIRY}
              label="Fecha de vencimiento"
              optional={!needsExpiry(about)}
              value={followed ?? stored.expiry}
            />
            {followed && typed === undefined && (
              <p class="detail">Son {months} desde su emisión. Si el papel dice otra fecha, cámbiela.</p>
            )}
            {forOther && <PastDays about={about} issued={issued} expiry={expiry} />}
            {doubt && (
              <Notice tone="warn">
                {doubt}
                <Checkbox key={expiry} name="fechaRevisada">
                  La fecha es correcta
                </Checkbox>
              </Notice>
            )}
          </>
        );
      }}
    </Typed>
  );
}

export function PaperFields({ about }: { about: PaperCase }): VNode {
  const { act, paper, forOther, isHidden } = about;
  return (
    <>
      {act === 'correct' && forOther && (
        <p>
          Es para un dato mal anotado, y vale también para los días pasados. Si hay un papel nuevo, use
          Renovar.
        </p>
      )}
      {!isHidden && (
        <Field name="papelNumero" label="Número" kind="code" optional value={paper?.papel_numero} />
      )}
      {isDated(about) ? <DateFields key={about.kind.id} about={about} /> : <p>Este papel no vence.</p>}
      {isHidden ? (
        <Notice tone="plain">
          Es un papel reservado: su número y sus archivos los anota un administrador.
        </Notice>
      ) : (
        <FilesField />
      )}
      {forOther && !isHidden && (
        <Checkbox key={`${about.kind.id} ${paper?.version}`} name="papelConfirmado">
          Vi el papel y los datos coinciden
        </Checkbox>
      )}
      {!forOther && <p class="detail">Contará cuando un encargado lo revise.</p>}
    </>
  );
}

function readDates(values: Values, about: PaperCase, today: string): Partial<Schemas['PaperRequest']> {
  const [expiry, accepted] = [values.text(EXPIRY), about.paper?.vencimiento_aceptado];
  // The API would treat an expiry that is not later as a correction.
  if (about.act === 'renew' && expiry && accepted && expiry <= accepted)
    throw fieldFailure(EXPIRY, `Debe ser posterior al vencimiento actual, el ${day(accepted)}`);
  const { vigenteDesde: issued = '' } = readFirstDay(values, datesOf(about, today, expiry));
  if (doubtOf(about, expiry, issued, today) && !values.checked('fechaRevisada'))
    throw fieldFailure(EXPIRY, 'Revise esta fecha. Si es la del papel, marque abajo que es correcta');
  const isUnchanged = about.forOther && issued === storedDates(about).issued;
  return { [EXPIRY]: expiry || null, ...(issued && !isUnchanged && { vigenteDesde: issued }) };
}

export async function readPaper(
  values: Values,
  about: PaperCase,
  today: string,
): Promise<Schemas['ManagedPaperRequest']> {
  const { act, kind, paper, forOther, isHidden } = about;
  const number = values.text('papelNumero').trim();
  return {
    papelTipo: kind.id,
    // The server keeps the stored number if this is left out.
    ...(!isHidden && (number || paper?.papel_numero) && { papelNumero: number || null }),
    ...(isDated(about) && readDates(values, about, today)),
    ...(forOther && act === 'correct' && { esCorreccion: true }),
    ...(values.checked('papelConfirmado') && { papelConfirmado: true }),
    ...(await readFiles(values)),
  };
}
