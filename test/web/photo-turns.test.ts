import { quarterTurnsOf } from '../../src/web/lib/photo-turns.js';

/** The start of a JPEG, whose EXIF data has the camera's make and then the orientation. */
function photo(orientation, order = 'MM') {
  const [tiff, little] = [new DataView(new ArrayBuffer(40)), order === 'II'];
  tiff.setUint16(0, order.charCodeAt(0) * 0x101);
  tiff.setUint32(4, 10, little);
  for (const [at, value] of [
    [2, 42],
    [10, 2],
    [12, 0x10f],
    [20, 6],
    [24, 0x112],
    [32, orientation],
  ])
    tiff.setUint16(at, value, little);
  return Buffer.concat([Buffer.from('\xff\xd8\xff\xe1\0\x30Exif\0\0', 'latin1'), Buffer.from(tiff.buffer)]);
}
const turnsOf = (bytes) => quarterTurnsOf(`data:image/jpeg;base64,${bytes.toString('base64')}`);

test.each(['MM', 'II'])('the orientation is read in the byte order %s', (order) => {
  expect([1, 6, 3, 8].map((orientation) => turnsOf(photo(orientation, order)))).toEqual([0, 1, 2, 3]);
});

test('a picture with no orientation, an unknown one or EXIF data that is cut short is not turned', () => {
  const pictures = [Buffer.from('\x89PNG'), photo(0), photo(99), photo(6).subarray(0, 30)];
  expect(pictures.map(turnsOf)).toEqual([0, 0, 0, 0]);
});
