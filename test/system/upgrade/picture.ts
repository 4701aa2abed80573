import { randomBytes } from 'node:crypto';

const STARTS = { jpeg: '\xFF\xD8\xFF\xE0', png: '\x89PNG\r\n\x1A\n', webp: 'RIFF\0\0\0\0WEBPVP8 ' };

/** Unlike any other, and in the shape in which `site.call` answers one. The server looks only at the first bytes. */
export const picture = (format = 'jpeg', size = 2000) => ({
  type: `image/${format}`,
  base64: Buffer.concat([Buffer.from(STARTS[format], 'latin1'), randomBytes(size)]).toString('base64'),
});
