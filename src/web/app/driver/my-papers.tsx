import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { type PaperDesk, RemovePaper } from '../shared/paper-dialogs.js';
import type { PaperRecord } from '../shared/paper-rows.js';
import { Papers } from '../shared/papers.js';

const DESK: PaperDesk = {
  forOther: false,
  seesReserved: true,
  add: (body) => call(api.POST('/api/me/papers', { body })),
  save: ({ papel_id: paperId }, body, header) =>
    call(api.PUT('/api/me/papers/{paperId}', { params: { path: { paperId }, header }, body })),
  remove: ({ papel_id: paperId }, header) =>
    call(api.DELETE('/api/me/papers/{paperId}', { params: { path: { paperId }, header } })),
};

export function MyPapers({ of }: { of: PaperRecord }): VNode {
  return (
    <Papers of={of} desk={DESK} more={({ paper }) => paper && <RemovePaper desk={DESK} paper={paper} />} />
  );
}
