import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { dayOf } from '../../lib/format.js';
import { Notice } from '../../ui/notice.js';
import { wordRejection } from './rejection-wording.js';

export const loadRejections = async (): Promise<Schemas['Rejection'][]> =>
  (await call(api.GET('/api/me/rejections', { params: { query: { papeles: true } } }))).rechazos;

export function Rejections({ of }: { of: Schemas['Rejection'][] }): VNode {
  const zone = useSite().settings.zona_horaria;
  return (
    <>
      {of.map((rejection) => {
        const { title, next } = wordRejection(rejection);
        return (
          <Notice key={`${rejection.fecha} ${title}`} tone="bad">
            <b>{title}</b>
            {rejection.motivo && <p>Motivo: {rejection.motivo}</p>}
            <p>
              Se revisó el {dayOf(rejection.fecha, zone)}. {next}
            </p>
          </Notice>
        );
      })}
    </>
  );
}
