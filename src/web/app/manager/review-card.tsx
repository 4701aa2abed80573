import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { api, asFailure, call, type Schemas } from '../../lib/api.js';
import { useMe, useSite } from '../../lib/context.js';
import { dayOf } from '../../lib/format.js';
import { refresh } from '../../lib/load.js';
import { DialogButton } from '../../ui/dialog.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';
import { Badge, Notice } from '../../ui/notice.js';
import { announce } from '../../ui/toast.js';
import { LargePhoto, usePhoto } from '../shared/license-photo.js';
import { compare, nameOf, wordReview } from './review-wording.js';

type Props = { review: Schemas['Review'] };

/** The next review appears under the finger that settled this one, so a double tap must not settle it too. */
const DOUBLE_TAP_MS = 600;

function Verdict({ review, seen }: Props & { seen: boolean }): VNode {
  const { rejecting, accept = 'Aceptar', reject = 'Rechazar' } = wordReview(review);
  const [[idle, setIdle], [motivo, setMotivo], id] = [useState(false), useState(''), useId()];
  useEffect(() => {
    const pause = setTimeout(() => setIdle(true), DOUBLE_TAP_MS);
    return () => clearTimeout(pause);
  }, []);

  async function settle(accepted: boolean): Promise<void> {
    setIdle(false);
    const params = { path: { id: review.revision_id } };
    try {
      if (accepted) await call(api.POST('/api/reviews/{id}/accept', { params }));
      else await call(api.POST('/api/reviews/{id}/reject', { params, body: { motivo } }));
      announce(`${nameOf(review)}: revisión ${accepted ? 'aceptada' : 'rechazada'}.`);
    } catch (error) {
      announce(`${asFailure(error).message}.`);
      setIdle(true);
    }
    refresh();
  }

  return (
    <div class="verdict">
      <div class="buttons">
        {rejecting && (
          <button class="danger" aria-disabled={!idle} onClick={() => void (idle && settle(false))}>
            {reject}
          </button>
        )}
        <button
          class="primary"
          aria-disabled={!idle || !seen}
          onClick={() => void (idle && seen && settle(true))}
        >
          <Icon name="check" /> {accept}
        </button>
      </div>
      {rejecting && (
        <div class="field">
          <label for={id}>
            Motivo del rechazo <span class="muted">(opcional)</span>
          </label>
          <input
            id={id}
            maxLength={300}
            placeholder={review.foto_id ? 'Por ejemplo: la foto no se lee' : undefined}
            value={motivo}
            onInput={(event) => setMotivo(event.currentTarget.value)}
          />
          <p class="hint">{rejecting}</p>
        </div>
      )}
    </div>
  );
}

function Claim({ review }: Props): VNode {
  const unproved = review.foto_id === null && review.declarado?.licencia_fecha_vencimiento;
  return (
    <>
      <dl class="facts claim">
        {compare(review).map(({ label, claimed, before }) => (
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
      {unproved && <Notice tone="plain">No hay foto. Pida ver la licencia antes de aceptar.</Notice>}
      {review.duplicado_de && <a href={`#/people/${review.duplicado_de}`}>Ver a quien ya tenía ese DPI</a>}
      {review.usuario_id === null && (
        <p>
          Sus datos se borraron. Vea si falta alguien de {review.departamento_nombre} que deba estar en la
          lista.
        </p>
      )}
    </>
  );
}

/** `named` is for a screen that is not the person's own page. */
export function ReviewCard({ review, named }: Props & { named?: boolean }): VNode {
  const [me, zone, photo] = [useMe(), useSite().settings.zona_horaria, usePhoto(review.foto_id)];
  const { title } = wordReview(review);
  const picture = photo.data && <img class="photo" src={photo.data} alt="Foto de la licencia" />;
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
            {named && review.usuario_id && `${title} · `}
            {review.departamento_nombre} · {dayOf(review.creada_en, zone)}
          </p>
        </div>
        {review.licencia_vencida && <Badge tone="bad">Licencia vencida</Badge>}
      </div>
      <div class="evidence">
        {review.foto_id && (
          <div>
            <Loaded from={photo}>
              {() =>
                picture && (
                  <DialogButton class="enlarge" label={picture} title="Foto de la licencia">
                    <LargePhoto>{picture}</LargePhoto>
                  </DialogButton>
                )
              }
            </Loaded>
          </div>
        )}
        <div class="stack">
          <Claim review={review} />
          {review.usuario_id === me.usuario_id ? (
            <Notice tone="plain">Es suya, así que la revisa otro encargado.</Notice>
          ) : (
            <Verdict review={review} seen={!photo.busy} />
          )}
        </div>
      </div>
    </section>
  );
}
