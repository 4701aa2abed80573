import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { createSeal, decryptInPieces, encrypt, Unsealable } from '../../src/platform/seal.js';

const under = (secrets) => createSeal(async () => secrets);
const seal = under({ current: 'first' });
const BYTES = Buffer.from('twenty secret bytes!');

test.each([[BYTES], [Buffer.alloc(0)]])(
  'opens what it sealed, and never seals alike twice',
  async (bytes) => {
    const sealed = await seal.seal(bytes, 'note');
    expect(await seal.open(sealed, 'note')).toEqual(bytes);
    expect(await seal.seal(bytes, 'note')).not.toBe(sealed);
  },
);

test.each(['previous', 'replaced'])(
  'opens with the %s secret, and seals with the current one',
  async (which) => {
    const changed = under({ current: 'second', [which]: 'first' });
    expect(await changed.open(await seal.seal(BYTES, 'note'), 'note')).toEqual(BYTES);
    await expect(seal.open(await changed.seal(BYTES, 'note'), 'note')).rejects.toThrow(
      'Cannot open a stored note: if JWT_SECRET has changed, set JWT_SECRET_PREVIOUS to the old one',
    );
  },
);

test('refuses another purpose, a changed byte and a value cut short', async () => {
  const sealed = await seal.seal(BYTES, 'note');
  await expect(seal.open(sealed, 'other')).rejects.toThrow(Unsealable);
  for (let at = 0; at < sealed.length; at++) {
    const changed = sealed.slice(0, at) + (sealed[at] === 'A' ? 'z' : 'A') + sealed.slice(at + 1);
    await expect(seal.open(changed, 'note')).rejects.toThrow(Unsealable);
    await expect(seal.open(sealed.slice(0, at), 'note')).rejects.toThrow(Unsealable);
  }
});

test.each([0, 59_999, 60_000, 60_001, 150_000])(
  'a box of %d bytes opens in pieces, unless one of them was changed',
  async (size) => {
    const [key, bytes] = [randomBytes(32), randomBytes(size)];
    const box = encrypt(key, bytes);
    const open = () =>
      buffer(decryptInPieces(key, box.length, async (from, length) => box.subarray(from, from + length)));
    expect((await open()).equals(bytes)).toBe(true);
    box[box.length >> 1] ^= 1;
    await expect(open()).rejects.toThrow('unable to authenticate');
  },
);
