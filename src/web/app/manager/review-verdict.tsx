import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, asFailure, call, type Schemas } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { type Loading, refresh } from '../../lib/load.js';
import { Dialog } from '../../ui/dialog.js';
import { Field } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Icon } from '../../ui/icon.js';
import { announce, DOUBLE_TAP_MS } from '../../ui/toast.js';
import type { Fetched } from '../shared/card-files.js';
import { mayLapse } from '../shared/license-lapse.js';
import { AcceptanceForm, datesOf } from './review-acceptance.js';
import { PaperAcceptanceForm } from './review-paper-acceptance.js';
import { expiryOf, nameOf, paperOf, wordReview } from './review-wording.js';

export interface VerdictProps {
  review: Schemas['Review'];
  /** True while the notice that a review has changed is still to be acknowledged. */
  onHold: boolean;
  onSettled: (review: Schemas['Review'], outcome: 'aceptada' | 'rechazada') => void;
}

export function Verdict({
  review,
  onHold,
  onSettled,
  files,
}: VerdictProps & { files: Loading<Fetched[]> }): VNode {
  const [wording, paper] = [wordReview(review), paperOf(review)];
  const [idle, setIdle] = useState(false);
  const [asking, ask] = useState<'firstDay' | 'mending' | 'reason'>();
  const asksFirstDay = mayLapse(datesOf(review, useToday()));
  // The buttons pause, because they appear under the finger that just settled a review or closed the notice.
  useEffect(() => {
    setIdle(false);
    const pause = setTimeout(() => setIdle(true), DOUBLE_TAP_MS);
    return () => clearTimeout(pause);
  }, [onHold]);
  const mayReject = idle && !onHold;
  const mayAccept = mayReject && files.data !== undefined;
  const obstacle = onHold
    ? 'Lea primero el aviso de arriba.'
    : files.failure && `Sin ver ${paper ? 'los archivos' : 'la foto'} no se puede aceptar.`;

  const Acceptance = paper ? PaperAcceptanceForm : AcceptanceForm;
  const params = { path: { id: review.revision_id } };
  function settled(outcome: 'aceptada' | 'rechazada'): void {
    setIdle(false);
    onSettled(review, outcome);
  }
  async function accept(body?: Schemas['AcceptReviewRequest']): Promise<void> {
    await call(api.POST('/api/reviews/{id}/accept', { params, body }));
    settled('aceptada');
  }
  async function reject(motivo: string): Promise<void> {
    await call(api.POST('/api/reviews/{id}/reject', { params, body: { motivo } }));
    settled('rechazada');
  }
  async function acceptAsClaimed(): Promise<void> {
    if (asksFirstDay) return ask('firstDay');
    setIdle(false);
    await accept().catch((error) => {
      announce(`${asFailure(error).message}.`);
      setIdle(true);
    });
    refresh();
  }

  return (
    <div class={obstacle ? 'verdict held-back' : 'verdict'}>
      <div class="buttons">
        {wording.rejecting && (
          <button class="danger" aria-disabled={!mayReject} onClick={() => mayReject && ask('reason')}>
            {wording.reject ?? 'Rechazar'}
          </button>
        )}
        <button
          class="primary"
          aria-disabled={!mayAccept}
          onClick={() => void (mayAccept && acceptAsClaimed())}
        >
          <Icon name="check" /> {wording.accept ?? 'Aceptar'}
        </button>
      </div>
      {expiryOf(review.declarado) !== undefined && (
        <button class="quiet" aria-disabled={!mayAccept} onClick={() => mayAccept && ask('mending')}>
          Corregir y aceptar
        </button>
      )}
      {obstacle && <p class="hint">{obstacle}</p>}
      {asking === 'reason' && (
        <Dialog
          title={`${wording.reject ?? 'Rechazar el cambio'}: ${nameOf(review)}`}
          onClose={() => ask(undefined)}
        >
          <Form send={(values) => reject(values.text('motivo'))} button={wording.reject ?? 'Rechazar'} danger>
            <Field
              name="motivo"
              label="Motivo del rechazo"
              hint={review.foto_id ? 'Por ejemplo: la foto no se lee.' : undefined}
              optional
            />
            <p>{wording.rejecting}</p>
          </Form>
        </Dialog>
      )}
      {asking && asking !== 'reason' && (
        <Dialog
          title={`Aceptar ${paper ? `«${paper}»` : 'la licencia'} de ${nameOf(review)}`}
          onClose={() => ask(undefined)}
        >
          <Acceptance review={review} files={files} mending={asking === 'mending'} accept={accept} />
        </Dialog>
      )}
    </div>
  );
}
