// A driver with an account of his own, and the office's answer to what he changes.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { newDriver, PASSWORD } from '../../support/http.js';
import { signUp } from '../../support/service.js';
import { sees, signIn } from './gestures.js';
import type { Stage } from './stage.js';

type Someone = { usuario_id: number };

export interface OwnAccount extends Someone {
  /** As he does from another device. */
  call(method: string, path: string, body?: object): Promise<void>;
  enter(page: Page): Promise<void>;
}

export async function reviewsOf({ office }: Stage, person: Someone): Promise<Schemas['Review'][]> {
  const path = `/reviews?usuarioId=${person.usuario_id}`;
  return (await office.call<Schemas['ReviewPage']>('GET', path)).revisiones;
}

/** Accepts his one open review, or with a reason rejects it. */
export async function settle(stage: Stage, person: Someone, motivo?: string): Promise<void> {
  const [review, ...others] = await reviewsOf(stage, person);
  assert.ok(review && others.length === 0);
  await stage.office.call('POST', `/reviews/${review.revision_id}/${motivo ? 'reject' : 'accept'}`, {
    motivo,
  });
}

/** Ana Xol, whose license of type C expires in 200 days and waits for review. */
export async function newAccount({ url }: Stage): Promise<OwnAccount> {
  const { token, user } = await signUp(url, 'own', newDriver(200));
  const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` };
  return {
    usuario_id: user.usuario_id,
    async call(method, path, body) {
      const answer = await fetch(`${url}/api${path}`, { method, headers, body: JSON.stringify(body) });
      assert.ok(answer.ok, await answer.text());
    },
    async enter(page) {
      await signIn(page, user.usuario_login, PASSWORD);
      await sees(page, 'Hola, Ana.');
    },
  };
}
