import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { useMe, useSite } from '../../lib/context.js';
import { dayOf } from '../../lib/format.js';
import { numberIn, route } from '../../lib/route.js';
import { Card, Page } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { DepartmentFilter } from './department-filter.js';
import { ReviewDesk, successorOf } from './review-desk.js';
import { nameOf, whyNotHers, wordReview } from './review-wording.js';

type Review = Schemas['Review'];

/** Shows one review at a time. A replaced review gives way to its replacement, and a closed one to the next she can settle. */
function Queue({ reviews, empty }: { reviews: Review[]; empty: string }): VNode {
  const [me, zone] = [useMe(), useSite().settings.zona_horaria];
  const hers = reviews.filter((review) => !whyNotHers(review, me));
  const last = useRef<Review | undefined>(undefined);
  const [, redraw] = useState({});
  const shown =
    (last.current && successorOf(last.current, reviews)) ??
    hers.find(({ revision_id }) => revision_id > (last.current?.revision_id ?? 0)) ??
    hers[0] ??
    reviews[0];
  last.current = shown;
  const rest = reviews.filter((review) => review !== shown);
  // Settling a review removes the button that had the focus, so the next review takes it.
  useEffect(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>('.review')?.focus({ preventScroll: true });
  }, [shown?.revision_id]);
  function show(review: Review): void {
    last.current = review;
    redraw({});
    scrollTo(0, 0);
  }
  return (
    <div class="stack">
      <ReviewDesk open={reviews} shown={shown ? [shown] : []} named />
      {!shown && <p class="empty">{empty}</p>}
      {rest.length > 0 && (
        <Card title="También esperan">
          <ul class="rows">
            {rest.map((review) => (
              <li key={review.revision_id}>
                <div>
                  <b>{nameOf(review)}</b>
                  <p class="detail">
                    {wordReview(review).title} · {dayOf(review.creada_en, zone)}
                  </p>
                  {!hers.includes(review) && <p class="detail">{whyNotHers(review, me)}</p>}
                </div>
                <button aria-label={`Ver la revisión de ${nameOf(review)}`} onClick={() => show(review)}>
                  Ver
                </button>
              </li>
            ))}
          </ul>
        </Card>
      )}
    </div>
  );
}

export function Reviews(): VNode {
  const { query } = route.use();
  const filter = { departamentoId: numberIn(query.departamentoId), usuarioId: numberIn(query.usuarioId) };
  const actions = filter.usuarioId ? <a href="#/reviews">Ver las de todos</a> : <DepartmentFilter />;
  return (
    <Page title="Por revisar" actions={actions}>
      <Paged
        // A new filter starts a new queue. Otherwise the reviews that it leaves out would be reported as settled.
        key={JSON.stringify(filter)}
        load={(cursor) =>
          call(api.GET('/api/reviews', { params: { query: { ...filter, papeles: true, cursor } } }))
        }
        filter={filter}
        rows={(page) => page.revisiones}
      >
        {(reviews) => (
          <Queue
            reviews={reviews}
            empty={`No queda nada por revisar${filter.usuarioId ? ' de esta persona' : ''}.`}
          />
        )}
      </Paged>
    </Page>
  );
}
