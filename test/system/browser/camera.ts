// A photo as a phone takes it: large, grainy, lying on its side, and with EXIF data that says so and where.
import assert from 'node:assert/strict';
import type { Browser } from 'playwright-core';

const PLACE = 'Taken at 14.30N 90.78W';

const DRAW = `(() => {
  const canvas = new OffscreenCanvas(2000, 3200), pen = canvas.getContext('2d');
  pen.setTransform(0, -4, 4, 0, 0, 3200);
  pen.fillStyle = '#d7e6f2'; pen.fillRect(0, 0, 800, 500);
  pen.fillStyle = '#1f4e79'; pen.fillRect(0, 0, 800, 100); pen.fillRect(50, 150, 200, 270);
  pen.font = 'bold 44px sans-serif';
  ['MUESTRA', 'SIN VALOR', 'TIPO B'].forEach((line, n) => pen.fillText(line, 300, 210 + 90 * n));
  pen.fillStyle = '#fff'; pen.fillText('LICENCIA INVENTADA', 50, 68);
  const pixels = pen.getImageData(0, 0, 2000, 3200), { data } = pixels;
  for (let n = 0, seed = 1; n < data.length; n++) if (n % 4 < 3) data[n] += ((seed = (seed * 16807) % 2147483647) % 90) - 45;
  pen.putImageData(pixels, 0, 0);
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 })
    .then((jpeg) => new Promise((done) => Object.assign(new FileReader(), { onload: (event) => done(event.target.result) }).readAsDataURL(jpeg)));
})()`;

/** An APP1 segment with one tag, Orientation = 6 ("turn it clockwise"), and the place after it. */
function exif(): Buffer {
  const tiff = Buffer.from('4d4d002a00000008' + '0001' + '011200030000000100060000' + '00000000', 'hex');
  const body = Buffer.concat([Buffer.from('Exif\0\0'), tiff, Buffer.from(PLACE)]);
  return Buffer.concat([Buffer.from([0xff, 0xe1, 0, body.length + 2]), body]);
}

export async function takePhoto(browser: Browser): Promise<Buffer> {
  const page = await browser.newPage();
  const jpeg = Buffer.from((await page.evaluate<string>(DRAW)).split(',')[1] ?? '', 'base64');
  await page.close();
  assert.ok(jpeg.length > 2 * 2 ** 20, 'The photo must be more than the server takes');
  return Buffer.concat([jpeg.subarray(0, 2), exif(), jpeg.subarray(2)]);
}

function sizeOf(jpeg: Buffer): { width: number; height: number } {
  let at = 2;
  while (jpeg[at + 1] !== 0xc0) at += 2 + jpeg.readUInt16BE(at + 2);
  return { height: jpeg.readUInt16BE(at + 5), width: jpeg.readUInt16BE(at + 7) };
}

/** What the server has must be small, upright, still legible, and without the EXIF data. */
export function assertShrunk(stored: Buffer): void {
  const { width, height } = sizeOf(stored);
  console.log(`The photo arrived as ${stored.length} bytes, ${width} by ${height}`);
  assert.ok(stored.length <= 300_000 && width >= 1000);
  assert.equal((width / height).toFixed(1), '1.6');
  assert.deepEqual([stored.includes('Exif'), stored.includes(PLACE)], [false, false]);
}
