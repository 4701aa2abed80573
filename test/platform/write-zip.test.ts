import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { asZip } from '../../src/platform/spreadsheet/write-zip.js';

test.each([true, false])(
  'pieces of any size join into their file, with isCompressed %s',
  async (isCompressed) => {
    const pieces = [0, 1, 255, 256, 65_535, 65_536, 200_000].map((size) => randomBytes(size));
    const files = [
      { path: 'empty', pieces: [], isCompressed },
      { path: 'full', pieces, isCompressed },
    ];
    const { empty, full } = unzipSync(await buffer(asZip(files)));
    expect([empty.length, Buffer.concat(pieces).equals(full)]).toEqual([0, true]);
  },
);
