import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { dayOf } from '../../lib/format.js';
import { numberIn, route } from '../../lib/route.js';
import { Card, Page } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { DepartmentFilter } from './department-filter.js';
import { ReviewCard } from './review-card.js';
import { nameOf, wordReview } from './review-wording.js';

/** One review at a time. When it closes, the one after it takes its place. */
function Queue({ reviews }: { reviews: Schemas['Review'][] }): VNode {
  const zone = useSite().settings.zona_horaria;
  const [chosen, choose] = useState(0);
  const shown = reviews.find(({ revision_id }) => revision_id >= chosen) ?? reviews[0]!;
  const rest = reviews.filter((review) => review !== shown);
  // The button that had the focus has left with its review.
  useEffect(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>('.review')?.focus({ preventScroll: true });
  }, [shown.revision_id]);
  function show({ revision_id }: Schemas['Review']): void {
    choose(revision_id);
    scrollTo(0, 0);
  }
  return (
    <div class="stack">
      <ReviewCard key={shown.revision_id} review={shown} named />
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
        load={(cursor) => call(api.GET('/api/reviews', { params: { query: { ...filter, cursor } } }))}
        filter={filter}
        rows={(page) => page.revisiones}
        empty={filter.usuarioId ? 'No queda nada por revisar de esta persona.' : 'No queda nada por revisar.'}
      >
        {(reviews) => <Queue reviews={reviews} />}
      </Paged>
    </Page>
  );
}
