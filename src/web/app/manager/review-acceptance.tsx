import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { checkExpiry } from '../../lib/checks.js';
import { useToday } from '../../lib/context.js';
import { day } from '../../lib/format.js';
import type { Loading } from '../../lib/load.js';
import { DateField } from '../../ui/fields.js';
import { fieldFailure, type FieldName, REQUIRED, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Typed } from '../../ui/typed.js';
import { type Fetched, LoadedFiles } from '../shared/card-files.js';
import { TypeAndNumberFields } from '../shared/license-fields.js';
import { FirstDayAfterLapse, OptionalFirstDay, readFirstDay } from '../shared/license-first-day.js';
import { type Dates, mayLapse } from '../shared/license-lapse.js';
import { expiryOf } from './review-wording.js';

type Body = Schemas['AcceptReviewRequest'];

export interface AcceptanceProps {
  review: Schemas['Review'];
  files: Loading<Fetched[]>;
  mending: boolean;
  accept: (body: Body) => Promise<void>;
}

/** A list may have entered a card since the claim. If the card before that has expired, a lapse counts from its expiry. */
export function datesOf(
  { aceptado, declarado, vencimiento_anterior: former }: Schemas['Review'],
  today: string,
): Dates {
  const accepted = former && former < today ? former : expiryOf(aceptado);
  return { today, accepted: accepted ?? null, next: expiryOf(declarado) ?? null };
}

/** Returns the changed values. A blank is refused, because the server would accept the claimed value in its place. */
export function readMended(values: Values, typed: Body): Body {
  const mended = values.onlyChanged(typed);
  const blank = Object.entries(mended).find(([, value]) => !value);
  if (blank) throw fieldFailure(blank[0], REQUIRED);
  return mended;
}

export function MendedExpiry({ name, claimed }: { name: FieldName; claimed: Dates }): VNode {
  return (
    <DateField
      name={name}
      label="Fecha de vencimiento"
      optional={!claimed.next}
      check={checkExpiry(claimed.today)}
      value={claimed.next}
    />
  );
}

export function FirstDayOrClaimDay(): VNode {
  return <OptionalFirstDay hint="El día en que se emitió. En blanco, cuenta desde que se declaró." />;
}

/** Accepts a claimed card, with the day on which it began and, if `mending`, with what the card really says. */
export function AcceptanceForm({ review, files, mending, accept }: AcceptanceProps): VNode {
  const claimed = datesOf(review, useToday());
  function send(values: Values): Promise<void> {
    const mended = readMended(values, {
      licenciaTipo: values.number('licenciaTipo'),
      licenciaNumero: values.text('licenciaNumero').trim(),
      licenciaFechaVencimiento: values.text('licenciaFechaVencimiento'),
    });
    const next = mended.licenciaFechaVencimiento ?? claimed.next;
    return accept({ ...mended, ...readFirstDay(values, { ...claimed, next }) });
  }
  return (
    <Form send={send} button="Aceptar" blame={{ license_type_held: 'licenciaTipo' }}>
      <LoadedFiles from={files} name="la licencia" />
      <Typed>
        {({ licenciaFechaVencimiento: next = claimed.next, vigenteDesde }) => (
          <>
            {mending ? (
              <>
                <p>Escriba lo que dice la licencia. Se acepta con estos datos.</p>
                <TypeAndNumberFields license={review.declarado ?? undefined} />
                <MendedExpiry name="licenciaFechaVencimiento" claimed={claimed} />
              </>
            ) : (
              <p>
                La licencia nueva vence el <b>{next && day(next)}</b>.
              </p>
            )}
            {mayLapse({ ...claimed, next }) && (
              <FirstDayAfterLapse dates={{ ...claimed, next }} typed={vigenteDesde} />
            )}
            {!review.aceptado && <FirstDayOrClaimDay />}
          </>
        )}
      </Typed>
    </Form>
  );
}
