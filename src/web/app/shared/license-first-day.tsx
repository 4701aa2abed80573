import type { VNode } from 'preact';
import { day } from '../../lib/format.js';
import { DateField } from '../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';
import { type Dates, firstDayProblem, mayLapse, wordLapse } from './license-lapse.js';

const LABEL = 'Vigente desde';

/** The day is never filled in beforehand, because a driver may have claimed a renewal before he made it. */
export function FirstDayAfterLapse({ dates, typed }: { dates: Dates; typed?: string }): VNode {
  const accepted = dates.accepted!;
  const outcome = typed && !firstDayProblem(typed, dates) ? wordLapse(typed, accepted) : undefined;
  return (
    <>
      <DateField name="vigenteDesde" label={LABEL} hint="El día en que se emitió la licencia nueva." />
      <Notice tone={outcome?.warns ? 'warn' : 'plain'}>
        La anterior venció el {day(accepted)}.{' '}
        {outcome ? (
          <b>{outcome.text}</b>
        ) : (
          'Si no sabe cuándo se emitió la nueva, ponga el día en que usted la vio.'
        )}
      </Notice>
    </>
  );
}

export function OptionalFirstDay({ hint }: { hint: string }): VNode {
  return <DateField name="vigenteDesde" label={LABEL} hint={hint} optional />;
}

/** The first day is required whenever it decides how long the paper was expired. */
export function readFirstDay(values: Values, dates: Dates): { vigenteDesde?: string } {
  const typed = values.text('vigenteDesde');
  const problem = typed ? firstDayProblem(typed, dates) : mayLapse(dates) && REQUIRED;
  if (problem) throw fieldFailure('vigenteDesde', problem);
  return typed ? { vigenteDesde: typed } : {};
}
