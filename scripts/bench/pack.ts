// An auditor's pack of a whole firm: each person with both sides of a license and ten papers, each with a photo.
import assert from 'node:assert/strict';
import pLimit from 'p-limit';
import type { Schemas } from '../../src/contract/types.js';
import { send } from '../../test/support/http.js';
import { type Call, callsAs } from '../demo/client.js';
import { expecting, medians, report, round, timed } from './measure.js';
import { type Rig, usageOf } from './rig.js';
import { photo, PHOTO_BYTES, seedDrivers, tokenOf } from './seed.js';

const [PEOPLE, KINDS] = [350, 10];
/** The most that a card may have, which one person in twenty sends. */
const SCAN_BYTES = 4_900_000;

async function addFiles(office: Call): Promise<void> {
  const kinds: number[] = [];
  for (let n = 1; n <= KINDS; n++) {
    const { id } = await office<Schemas['PaperType']>('POST', '/paper-types', { nombre: `Papel ${n}` });
    await office('POST', '/requirements', { papelTipo: id });
    kinds.push(id);
  }
  const expiry = `${new Date().getFullYear() + 2}-06-30`;
  // The first person is the administrator, whose own papers would be claims.
  await pLimit(2).map(
    Array.from({ length: PEOPLE }, (_, n) => n + 2),
    async (id) => {
      const card = { licenciaTipo: 4, licenciaNumero: String(id), licenciaFechaVencimiento: expiry };
      await office('POST', `/users/${id}/licenses`, {
        ...card,
        archivos: [photo(PHOTO_BYTES), photo(PHOTO_BYTES)],
      });
      for (const papelTipo of kinds) {
        const archivos = [photo(id % 20 === 0 && papelTipo === kinds[0] ? SCAN_BYTES : PHOTO_BYTES)];
        await office('POST', `/users/${id}/papers`, { papelTipo, papelFechaVencimiento: expiry, archivos });
      }
    },
  );
}

export async function benchPack(rig: Rig): Promise<void> {
  const DATABASE_URL = await rig.newDatabase();
  await seedDrivers(DATABASE_URL, PEOPLE + 1, -30, 1461);
  const filler = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const token = await tokenOf(filler.url, 1);
  await addFiles(callsAs(filler.url, token));
  await filler.stop();

  const { url, child } = await rig.start(['serve'], { DATABASE_URL });
  const [page = NaN] = await medians(9, [
    expecting(200, () => send(`${url}/api/standings`, undefined, token)),
  ]);
  console.log(`A page of the matrix: ${round(page)} ms`);

  async function download(search: string): Promise<void> {
    const began = performance.now();
    const answer = await fetch(`${url}/api/standings/pack?${search}`, {
      headers: { Authorization: `Bearer ${token}` },
    });
    const [firstByte, expected] = [performance.now() - began, Number(answer.headers.get('X-Expected-Bytes'))];
    let bytes = 0;
    const rest = await timed(async () =>
      answer.body?.pipeTo(new WritableStream({ write: (chunk: Uint8Array) => void (bytes += chunk.length) })),
    );
    assert.ok(answer.ok && bytes > (search ? 1 : PEOPLE) * (KINDS + 2) * PHOTO_BYTES, 'The pack lacks files');
    console.log(
      `${search ? 'One department' : 'Everyone'}: ${round(bytes / 1e6)} MB (${round(expected / 1e6)} expected), ` +
        `first byte after ${round(firstByte / 1000)} s, last after ${round((firstByte + rest) / 1000)} s`,
    );
  }
  console.log(`Peak before any pack: ${round((await usageOf(child.pid)).peakMb)} MB`);
  await download('departamentoId=5');
  await download('');
  const { peakMb, cpuSeconds } = await usageOf(child.pid);
  report(`peak MB, after ${round(cpuSeconds)} CPU-seconds in all`, peakMb, 'under 200', peakMb < 200);
}
