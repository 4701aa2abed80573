import type { Reply } from '../../contract/types.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { type Actor, asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { actOnPaper, putPaper, readVisiblePapers } from './edit-paper.js';
import { asManager, asOwner } from './editor.js';
import { listPaperHistory } from './list-history.js';
import { sendLinkedPaper, showLinkedPapers } from './papers-link.js';
import { showPapers } from './show-papers.js';
import { undoEntry } from './undo-entry.js';

type Ids =
  | `list${'My' | 'User'}Papers`
  | `${'add' | 'replace' | 'remove'}${'My' | 'User'}Paper`
  | 'removePaperFiles'
  | 'listPaperHistory'
  | 'checkPapersLink'
  | 'sendLinkedPaper'
  | 'undoPaperEntry';

export function paperHandlers(services: Services): Handlers<Ids> {
  const { db, calendar } = services;
  async function list(userId: number, by: Actor): Promise<Reply<'listMyPapers'>> {
    const papers = await readVisiblePapers(db, userId, by.actorKind === 'person');
    return {
      status: 200,
      body: { papeles: await showPapers(db, papers, { userId, by, today: calendar.today() }) },
    };
  }

  return {
    listMyPapers: ({ claims, ip }) => list(claims.usuario_id, asPerson(ip)),
    addMyPaper: async (request) => ({
      status: 201,
      body: await putPaper(services, asOwner(request), 'new', request.body),
    }),
    replaceMyPaper: async (request) => ({
      status: 200,
      body: await putPaper(services, asOwner(request), request.params.paperId, request.body),
    }),
    removeMyPaper: (request) => actOnPaper(services, asOwner(request), request.params.paperId, 'remove'),

    checkPapersLink: async ({ body }) => ({
      status: 200,
      body: await showLinkedPapers(services, body.token),
    }),
    sendLinkedPaper: async (request) => ({ status: 200, body: await sendLinkedPaper(services, request) }),

    async listUserPapers(request) {
      const manager = managerOf(request);
      await readPerson(db, manager, request.params.id);
      return list(request.params.id, manager.by);
    },
    addUserPaper: async (request) => ({
      status: 201,
      body: await putPaper(services, asManager(request), 'new', request.body),
    }),
    replaceUserPaper: async (request) => ({
      status: 200,
      body: await putPaper(services, asManager(request), request.params.paperId, request.body),
    }),
    removeUserPaper: (request) => actOnPaper(services, asManager(request), request.params.paperId, 'remove'),
    removePaperFiles: (request) =>
      actOnPaper(services, asManager(request), request.params.paperId, 'dropPhoto'),

    listPaperHistory: async (request) => ({ status: 200, body: await listPaperHistory(db, request) }),
    undoPaperEntry: (request) => undoEntry(services, request, 'other').then(() => ({ status: 204 })),
  };
}
