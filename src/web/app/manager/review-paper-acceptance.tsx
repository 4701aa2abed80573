import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { addMonths } from '../../lib/days.js';
import { day } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { DateField, Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Typed } from '../../ui/typed.js';
import { LoadedFiles } from '../shared/card-files.js';
import { readFirstDay } from '../shared/license-first-day.js';
import { type Dates, firstDayProblem, mayLapse } from '../shared/license-lapse.js';
import { wordRenewal } from '../shared/paper-dates.js';
import {
  type AcceptanceProps,
  datesOf,
  FirstDayOrClaimDay,
  MendedExpiry,
  readMended,
} from './review-acceptance.js';

/** For a kind with a fixed term, says which expiry the first day implies, if the form has none or has a later one. */
function Term({
  months,
  firstDay,
  dates,
}: {
  months?: number | null;
  firstDay?: string;
  dates: Dates;
}): VNode | null {
  if (!months || !firstDay || firstDayProblem(firstDay, dates)) return null;
  const expiry = addMonths(firstDay, months);
  if (!dates.next) return <Notice tone="plain">Con ese día, vence el {day(expiry)}.</Notice>;
  return expiry < dates.next ? (
    <Notice tone="warn">
      Si se emitió ese día, vencería el <b>{day(expiry)}</b>, y no el {day(dates.next)}. Revise el
      vencimiento.
    </Notice>
  ) : null;
}

/** Accepts a claimed paper, with the day on which it began and, if `mending`, with what it really says. */
export function PaperAcceptanceForm({ review, files, mending, accept }: AcceptanceProps): VNode {
  const [claimed, values] = [datesOf(review, useToday()), review.declarado ?? {}];
  const kinds = useLoad(() => call(api.GET('/api/paper-types'))).data?.tipos_papel;
  const months = kinds?.find(({ id }) => id === values.papel_tipo)?.vigencia_meses;
  function send(typed: Values): Promise<void> {
    const mended = readMended(typed, {
      papelNumero: typed.text('papelNumero').trim(),
      papelFechaVencimiento: typed.text('papelFechaVencimiento'),
    });
    // The expiry is always sent. Otherwise the server would work it out from the first day, and not store the one on screen.
    const next = mended.papelFechaVencimiento ?? claimed.next;
    return accept({ ...mended, papelFechaVencimiento: next, ...readFirstDay(typed, { ...claimed, next }) });
  }
  return (
    <Form send={send} button="Aceptar">
      <LoadedFiles from={files} name={values.papel_tipo_nombre ?? ''} />
      <Typed>
        {({ papelFechaVencimiento: next = claimed.next, vigenteDesde }) => (
          <>
            {mending ? (
              <>
                <p>Escriba lo que dice el papel. Se acepta con estos datos.</p>
                <Field
                  name="papelNumero"
                  label="Número"
                  kind="code"
                  optional={!values.papel_numero}
                  value={values.papel_numero}
                />
                <MendedExpiry name="papelFechaVencimiento" claimed={claimed} />
              </>
            ) : (
              <p>
                El papel nuevo vence el <b>{next && day(next)}</b>.
              </p>
            )}
            {values.vigente_desde && (
              <p>
                Declaró que se emitió el <b>{day(values.vigente_desde)}</b>.
              </p>
            )}
            {mayLapse({ ...claimed, next }) ? (
              <>
                <DateField
                  name="vigenteDesde"
                  label="Vigente desde"
                  hint="El día en que se emitió el papel nuevo."
                />
                <Notice tone="plain">{wordRenewal(vigenteDesde ?? '', { ...claimed, next })}</Notice>
              </>
            ) : (
              <FirstDayOrClaimDay />
            )}
            <Term months={months} firstDay={vigenteDesde} dates={{ ...claimed, next }} />
          </>
        )}
      </Typed>
    </Form>
  );
}
