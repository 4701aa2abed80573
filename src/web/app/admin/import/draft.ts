// Each choice starts the dry run again, which takes a while. Meanwhile she must be able to make the next.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { api, asFailure, call, type Schemas } from '../../../lib/api.js';
import { refresh } from '../../../lib/load.js';
import { announce } from '../../../ui/toast.js';
import { isWorking, pathOf } from './states.js';

export type Change = Schemas['UpdateImportRequest'];

export interface Draft {
  /** As the last finished dry run left it, since one in progress has only found a part of the questions. */
  upload: Schemas['Import'];
  /** What she has chosen since. A list replaces the earlier one whole, so the next must build on this. */
  sent: Change;
  isBusy: boolean;
  change: (body: Change) => void;
}

/** Other sheets have other columns and rows, so the ones in `upload` can no longer be asked about. */
export const isRecut = ({ sent }: Draft): boolean => 'todasLasHojas' in sent;

/** `askedAt` is when `latest` was asked for, by `performance.now`. It may lack a change that was answered after that. */
export function useDraft(latest: Schemas['Import'], askedAt: number): Draft {
  const [finished, setFinished] = useState<Schemas['Import']>();
  const [changes, setChanges] = useState<Change[]>([]);
  const line = useRef({ last: Promise.resolve(), waiting: 0, answeredAt: 0 }).current;

  useLayoutEffect(() => {
    if (isWorking(latest) || line.waiting > 0 || askedAt < line.answeredAt) return;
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
    line.waiting -= 1;
    line.answeredAt = performance.now();
    refresh();
  }
  return {
    upload: finished ?? latest,
    sent: changes.reduce((all, body) => ({ ...all, ...body }), {}),
    isBusy: isWorking(latest) || changes.length > 0,
    change(body) {
      setChanges((all) => [...all, body]);
      line.waiting += 1;
      // One at a time, or an earlier list could arrive last.
      line.last = line.last.then(() => send(body));
    },
  };
}
