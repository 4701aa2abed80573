import assert from 'node:assert/strict';
import { card } from '../../../support/staff.js';
import { inDays } from '../installation.js';
import { picture } from '../picture.js';

export async function* photos({ site, office, settled }) {
  const driver = await office.driver('retratado', inDays(-22));
  const stranger = await office.person('curioso');
  const stored = new Map();
  async function send(how, days, photo) {
    const { foto_id: id } = await how(driver, card(3, inDays(days), { foto: photo.base64 }));
    stored.set(id, photo);
  }

  await send(office.enter, -22, picture('png'));
  yield -18;
  await send(office.claim, 300, picture('jpeg', 1_900_000));
  await office.settle(driver, 'accept');
  yield -12;
  await send(office.claim, 700, picture('webp'));
  await office.settle(driver, 'reject');
  yield -6;
  await send(office.claim, 1400, picture('jpeg'));
  assert.equal(stored.size, 4);

  settled(
    'entered, accepted, rejected and waiting photos have the bytes that were sent, for the same eyes',
    async () => {
      for (const [id, photo] of stored) {
        const route = `GET /api/photos/${id}`;
        for (const caller of [driver, office.boss]) {
          const { type, base64 } = await site.call(200, route, caller);
          assert.ok(type === photo.type && base64 === photo.base64, `${route} has changed`);
        }
        await site.call(404, route, stranger);
        await site.call(403, route, office.key);
      }
    },
  );
}
