// Draws a card that nobody could take for a real one, as a PNG.
import { crc32, deflateSync } from 'node:zlib';
import { spanishDay } from '../../src/platform/calendar.js';
import { lettering, type Segment } from './lettering.js';

const [WIDTH, HEIGHT] = [640, 400];
/** Each row of a PNG begins with a byte that names its filter. */
const ROW = 1 + 3 * WIDTH;

type Color = [red: number, green: number, blue: number];
const PAPER: Color = [250, 246, 232];
const INK: Color = [30, 40, 60];
const GRAY: Color = [125, 135, 150];
const PALE: Color = [214, 226, 236];
const RED: Color = [179, 35, 28];

/** A line with round ends and a soft edge. A thick one makes a band, and one of no length a disk. */
function stroke(pixels: Buffer, [x1, y1, x2, y2]: Segment, radius: number, color: Color): void {
  const [dx, dy, reach] = [x2 - x1, y2 - y1, radius + 1];
  for (
    let y = Math.max(0, Math.floor(Math.min(y1, y2) - reach));
    y < Math.min(HEIGHT, Math.max(y1, y2) + reach);
    y++
  ) {
    for (
      let x = Math.max(0, Math.floor(Math.min(x1, x2) - reach));
      x < Math.min(WIDTH, Math.max(x1, x2) + reach);
      x++
    ) {
      const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
      const cover = Math.min(1, radius + 0.5 - Math.hypot(x - x1 - along * dx, y - y1 - along * dy));
      for (let channel = 0; cover > 0 && channel < 3; channel++) {
        const at = y * ROW + 1 + 3 * x + channel;
        pixels[at] = (1 - cover) * (pixels[at] ?? 0) + cover * (color[channel] ?? 0);
      }
    }
  }
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function asPng(pixels: Buffer): Buffer {
  // The size, eight bits a channel, and RGB.
  const header = Buffer.from([0, 0, WIDTH >> 8, WIDTH & 255, 0, 0, HEIGHT >> 8, HEIGHT & 255, 8, 2, 0, 0, 0]);
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(pixels)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export interface Card {
  firstName: string;
  lastName: string;
  type?: string;
  number: string;
  expiry: string;
}

interface Pen {
  pixels: Buffer;
  field: (label: string, value: string, left: number, top: number, unit?: number) => void;
}

/** In base64, as the API takes a photo. */
function drawSide(title: string, draw: (pen: Pen) => void): string {
  const blankRow = Buffer.concat([Buffer.alloc(1), Buffer.alloc(3 * WIDTH, Buffer.from(PAPER))]);
  const pixels = Buffer.alloc(ROW * HEIGHT, blankRow);
  function write(text: string, left: number, top: number, unit: number, color: Color): void {
    for (const segment of lettering(text, left, top, unit)) stroke(pixels, segment, 0.42 * unit, color);
  }
  function field(label: string, value: string, left: number, top: number, unit = 3.3): void {
    write(label, left, top, 1.9, GRAY);
    write(value, left, top + 22, unit, INK);
  }

  stroke(pixels, [0, 30, WIDTH, 30], 34, INK);
  write(title, 34, 19, 4.2, PAPER);
  draw({ pixels, field });
  stroke(pixels, [0, 376, WIDTH, 376], 26, RED);
  write('Datos inventados / sin validez', 34, 366, 3.3, PAPER);
  return asPng(pixels).toString('base64');
}

export function drawCard(card: Card, title = 'Licencia de ejemplo'): string {
  return drawSide(title, ({ pixels, field }) => {
    stroke(pixels, [110, 165, 110, 245], 76, PALE);
    stroke(pixels, [110, 165, 110, 165], 36, GRAY);
    stroke(pixels, [85, 245, 135, 245], 32, GRAY);
    field('Nombres', card.firstName, 220, 86);
    field('Apellidos', card.lastName, 220, 146);
    field('Número', card.number, 220, 206);
    field('Vence', spanishDay(card.expiry), 220, 268, 4.8);
    if (card.type) field('Tipo', card.type, 560, 268, 4.8);
  });
}

export const drawBack = (issuer: string, issuedOn: string): string =>
  drawSide('Reverso', ({ field }) => {
    field('Extendida por', issuer, 34, 110);
    field('Fecha de emisión', spanishDay(issuedOn), 34, 200, 4.8);
  });
