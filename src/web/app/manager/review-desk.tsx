// Draws reviews for the queue and for a person's page. It warns when one changes on screen, and offers to undo a verdict.
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { Notice } from '../../ui/notice.js';
import { announce, withdrawOffer } from '../../ui/toast.js';
import { ReviewCard } from './review-card.js';
import type { VerdictProps } from './review-verdict.js';
import { compare, nameOf } from './review-wording.js';
import { UndoVerdict } from './undo.js';

type Review = Schemas['Review'];

/** Reviews are compared by content, because one keeps its id when a list changes the accepted values beside it. */
const contentOf = ({ revision_id, tipo, aceptado, declarado, foto_id }: Review): string =>
  JSON.stringify([revision_id, tipo, aceptado, declarado, foto_id]);

/** The review that is now open about the same thing, if any. */
export const successorOf = (old: Review, reviews: Review[]): Review | undefined =>
  reviews.find(({ revision_id }) => revision_id === old.revision_id) ??
  reviews.find(
    ({ usuario_id, licencia_id, papel_id, tipo }) =>
      usuario_id !== null &&
      usuario_id === old.usuario_id &&
      licencia_id === old.licencia_id &&
      papel_id === old.papel_id &&
      (licencia_id !== null || papel_id !== undefined || tipo === old.tipo),
  );

function Changed({ gone, open, onSeen }: { gone: Review[]; open: Review[]; onSeen: () => void }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const { catalogs } = useSite();
  // The notice takes the focus, because on a phone the manager may be looking at the buttons, a screen further down.
  useEffect(() => box.current?.focus(), []);
  const summary = (review: Review): string =>
    compare(review, catalogs)
      .map(({ label, claimed }) => `${label}: ${claimed}`)
      .join(' · ');
  return (
    <div ref={box} class="changed" tabIndex={-1}>
      <Notice tone="warn">
        {gone.map((old) => {
          const now = successorOf(old, open);
          return now ? (
            <p key={old.revision_id}>
              <b>La revisión de {nameOf(old)} cambió mientras tanto.</b> Véala de nuevo antes de decidir.{' '}
              {summary(now) !== summary(old) && `Antes decía: ${summary(old)}.`}
            </p>
          ) : (
            <p key={old.revision_id}>
              <b>La revisión de {nameOf(old)} ya no está pendiente.</b> Se resolvió, o hubo otro cambio.
            </p>
          );
        })}
        <div class="actions">
          <button onClick={onSeen}>Entendido</button>
        </div>
      </Notice>
    </div>
  );
}

/** Draws the reviews in `shown`. `open` holds every open review, and tells whether a shown one has changed or closed. */
export function ReviewDesk({
  open,
  shown,
  named,
}: {
  open: Review[];
  shown: Review[];
  named?: boolean;
}): VNode {
  const seen = useRef(shown);
  const [, redraw] = useState({});
  const [settledHere, setSettledHere] = useState<number[]>([]);
  const [undoing, setUndoing] = useState<Review>();
  const contents = open.map(contentOf);
  const gone = seen.current.filter(
    (review) => !settledHere.includes(review.revision_id) && !contents.includes(contentOf(review)),
  );
  if (gone.length === 0) seen.current = shown;
  useEffect(() => withdrawOffer, []);

  function acknowledge(): void {
    seen.current = shown;
    redraw({});
  }
  const onSettled: VerdictProps['onSettled'] = (review, outcome) => {
    setSettledHere((ids) => [...ids, review.revision_id]);
    const hasEntry = review.licencia_id !== null || review.papel_id !== undefined;
    const undo = hasEntry ? { label: 'Deshacer', run: () => setUndoing(review) } : undefined;
    announce(`${nameOf(review)}: revisión ${outcome}.`, undo);
  };

  return (
    <>
      {gone.length > 0 && <Changed gone={gone} open={open} onSeen={acknowledge} />}
      {shown.map((review) => (
        <ReviewCard
          key={contentOf(review)}
          review={review}
          named={named}
          onHold={gone.length > 0}
          onSettled={onSettled}
        />
      ))}
      {undoing && <UndoVerdict review={undoing} onClose={() => setUndoing(undefined)} />}
    </>
  );
}
