// Each choice restarts the dry run, which takes a while. A draft lets the administrator go on choosing meanwhile.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { api, asFailure, call, type Schemas } from '../../../lib/api.js';
import { refresh } from '../../../lib/load.js';
import { announce } from '../../../ui/toast.js';
import { isWorking, pathOf } from './states.js';

export type Change = Schemas['UpdateImportRequest'];

export interface Draft {
  /** The import as the last finished dry run left it. A run in progress has found only some of the questions. */
  upload: Schemas['Import'];
  /** The choices made since then. The server replaces each list of answers whole, so the next one must build on these. */
  sent: Change;
  isBusy: boolean;
  change: (body: Change) => void;
}

/** True once other sheets are chosen. The columns and rows in `upload` are then out of date, and must not be asked about. */
export const hasChangedSheets = ({ sent }: Draft): boolean => 'todasLasHojas' in sent;

/** `askedAt` is the `performance.now()` at which `latest` was requested. It may lack any change answered after that. */
export function useDraft(latest: Schemas['Import'], askedAt: number): Draft {
  const [finished, setFinished] = useState<Schemas['Import']>();
  const [changes, setChanges] = useState<Change[]>([]);
  const queue = useRef({ last: Promise.resolve(), waiting: 0, answeredAt: 0 }).current;

  useLayoutEffect(() => {
    if (isWorking(latest) || queue.waiting > 0 || askedAt < queue.answeredAt) return;
    setFinished(latest);
    setChanges([]);
  }, [latest]);

  async function send(body: Change): Promise<void> {
    try {
      await call(api.PATCH('/api/imports/{importId}', { params: { path: pathOf(latest) }, body }));
    } catch (error) {
      setChanges((all) => all.filter((each) => each !== body));
      announce(`${asFailure(error).message}.`);
    }
    queue.waiting -= 1;
    queue.answeredAt = performance.now();
    refresh();
  }
  return {
    upload: finished ?? latest,
    sent: changes.reduce((all, body) => ({ ...all, ...body }), {}),
    isBusy: isWorking(latest) || changes.length > 0,
    change(body) {
      setChanges((all) => [...all, body]);
      queue.waiting += 1;
      // Changes are sent one at a time, so that an earlier one cannot arrive last and overwrite a later one.
      queue.last = queue.last.then(() => send(body));
    },
  };
}
