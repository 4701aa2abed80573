// The form of a manager's "Corregir". It changes the open claim, or else the latest card, past days included.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { checkExpiry } from '../../lib/checks.js';
import { useToday } from '../../lib/context.js';
import type { Values } from '../../ui/form-values.js';
import { Notice } from '../../ui/notice.js';
import { Typed } from '../../ui/typed.js';
import { LicenseFields } from './license-fields.js';
import { FirstDayAfterLapse, OptionalFirstDay, readFirstDay } from './license-first-day.js';
import {
  type Dates,
  firstDayProblem,
  mayLapse,
  wordErasedLapse,
  wordMovedFirstDay,
} from './license-lapse.js';
import { Proof } from './license-proof.js';

type License = Schemas['HeldLicense'];

function purposeOf({ por_revisar, licencia_fecha_vencimiento: expiry }: License, today: string): string {
  if (!por_revisar)
    return 'Es para un dato mal anotado, y vale también para los días pasados. Si hay una licencia nueva, use Renovar.';
  const isFar = expiry && checkExpiry(today)(expiry);
  const unless = isFar ? ', salvo que esa fecha tan lejana la haya anotado la oficina' : '';
  return `Aquí corrige lo declarado, que sigue por revisar${unless}. Si marca que vio la licencia, queda aceptado.`;
}

function PastDays({
  dates,
  firstDay,
  isRenewal,
}: {
  dates: Dates;
  firstDay?: string;
  isRenewal: boolean;
}): VNode {
  const erased = wordErasedLapse(dates);
  const { today, accepted, next } = dates;
  const expiresNow = next && next < today && next < (accepted ?? '');
  return (
    <>
      {erased && (
        <Notice tone="bad">
          <b>{erased}</b> Siga solo si la fecha estaba mal anotada. Si sacó una licencia nueva, cancele y use
          Renovar.
        </Notice>
      )}
      {expiresNow && isRenewal && (
        <Notice tone="warn">
          Esta licencia se anotó como renovación, y los días anteriores a ella siguen contando con la fecha de
          antes. Si no hubo renovación, deshágala en el Historial y corrija después.
        </Notice>
      )}
      <OptionalFirstDay hint="Solo para mover el primer día de esta licencia, por ejemplo si la renovación se anotó tarde." />
      {firstDay && !firstDayProblem(firstDay, dates) && (
        <Notice tone="warn">{wordMovedFirstDay(firstDay, today)}</Notice>
      )}
    </>
  );
}

export function CorrectionFields({ license }: { license: License }): VNode {
  const [today, isClaim] = [useToday(), license.por_revisar];
  return (
    <Typed>
      {({ licenciaFechaVencimiento: next = license.licencia_fecha_vencimiento, ...typed }) => {
        const dates = { today, accepted: license.vencimiento_aceptado, next };
        return (
          <>
            <p>{purposeOf(license, today)}</p>
            <LicenseFields license={license}>
              {!isClaim && (
                <PastDays
                  dates={dates}
                  firstDay={typed.vigenteDesde}
                  isRenewal={license.renovada_en !== null}
                />
              )}
            </LicenseFields>
            <Proof forOther version={license.version} />
            {isClaim && typed.licenciaConfirmada && mayLapse(dates) && (
              <FirstDayAfterLapse dates={dates} typed={typed.vigenteDesde} />
            )}
          </>
        );
      }}
    </Typed>
  );
}

/** Only accepting a claim begins a new card, so only then can a lapse depend on its first day. */
export function readCorrection(
  values: Values,
  license: License,
  today: string,
): Pick<Schemas['ManagedLicenseRequest'], 'esCorreccion' | 'vigenteDesde'> {
  const accepts = license.por_revisar && values.checked('licenciaConfirmada');
  const accepted = accepts ? license.vencimiento_aceptado : null;
  const next = values.text('licenciaFechaVencimiento');
  return { esCorreccion: true, ...readFirstDay(values, { today, accepted, next }) };
}
