import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { isAdmin, useMe, useSite } from '../../lib/context.js';
import { dayOf } from '../../lib/format.js';
import { Badge, Notice } from '../../ui/notice.js';
import { MergeDuplicate } from '../admin/merge.js';
import { LoadedFiles, useFiles } from '../shared/card-files.js';
import { Verdict, type VerdictProps } from './review-verdict.js';
import { compare, expiryOf, nameOf, paperOf, whyNotHers, wordReview } from './review-wording.js';

function Claim({ review }: { review: Schemas['Review'] }): VNode {
  const { catalogs } = useSite();
  const me = useMe();
  const paper = paperOf(review);
  // A supervisor is not told of a reserved paper's files, so she must not be told that it has none.
  const isHidden = review.reservado && !isAdmin(me);
  const unproved =
    review.foto_id === null && !isHidden && (paper ? review.declarado : expiryOf(review.declarado));
  return (
    <>
      <dl class="facts claim">
        {compare(review, catalogs).map(({ label, claimed, before }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {before ? <b>{claimed}</b> : claimed}
              {before && <p class="detail">Antes: {before}</p>}
            </dd>
          </div>
        ))}
      </dl>
      {review.observaciones.map((remark) => (
        <Notice key={remark} tone="warn">
          {remark}
        </Notice>
      ))}
      {unproved && (
        <Notice tone="plain">
          No hay {paper ? 'foto ni PDF. Pida ver el papel' : 'foto. Pida ver la licencia'} antes de aceptar.
        </Notice>
      )}
      {review.duplicado_de && <a href={`#/people/${review.duplicado_de}`}>Ver a quien ya tenía ese DPI</a>}
      {review.duplicado_de &&
        review.usuario_id &&
        (isAdmin(me) ? (
          <div class="actions">
            <MergeDuplicate id={review.usuario_id} otherId={review.duplicado_de} />
          </div>
        ) : (
          <p class="hint">Si es la misma persona, un administrador puede unir los dos registros.</p>
        ))}
      {review.usuario_id === null && (
        <p>
          Sus datos se borraron. Vea si falta alguien de {review.departamento_nombre} que deba estar en la
          lista.
        </p>
      )}
    </>
  );
}

/** `named` puts the person's name in the heading, for a screen other than his own page. */
export function ReviewCard({ review, named, ...verdict }: VerdictProps & { named?: boolean }): VNode {
  const [me, zone, files] = [useMe(), useSite().settings.zona_horaria, useFiles(review.archivos)];
  const { title } = wordReview(review);
  const notHers = whyNotHers(review, me);
  return (
    <section class="card review" tabIndex={-1} aria-label={`Revisión: ${nameOf(review)}`}>
      <div class="heading">
        <div>
          <h2>
            {named && review.usuario_id ? (
              <a class="name" href={`#/people/${review.usuario_id}`}>
                {nameOf(review)}
              </a>
            ) : (
              title
            )}
          </h2>
          <p class="muted">
            {named && review.usuario_id && <>{paperOf(review) ? <b>{title}</b> : title} · </>}
            {review.departamento_nombre} · {dayOf(review.creada_en, zone)}
          </p>
        </div>
        {review.licencia_vencida && (
          <Badge tone="bad">
            {review.usuario_id === null ? 'Tenía una licencia vencida' : 'Licencia vencida'}
          </Badge>
        )}
      </div>
      <div class={review.foto_id ? 'evidence with-photo' : 'evidence'}>
        <LoadedFiles from={files} name={paperOf(review) ?? 'la licencia'} />
        <div class="stack">
          <Claim review={review} />
          {notHers ? (
            <Notice tone="plain">{notHers}</Notice>
          ) : (
            <Verdict review={review} files={files} {...verdict} />
          )}
        </div>
      </div>
    </section>
  );
}
