// Capitals and digits as strokes on a grid of 4 by 6. Each pair of digits is a point, and a space lifts the pen.

const STROKES: Record<string, string> = {
  A: '062046 1434',
  B: '03334241300006364544 4433',
  C: '4130100105163645',
  D: '00063645413000',
  E: '40000646 0333',
  F: '400006 0333',
  G: '41301001051636454323',
  H: '0006 4046 0343',
  I: '1030 2026 1636',
  J: '4045361605',
  K: '0006 4004 1346',
  L: '000646',
  M: '0600234046',
  N: '06004640',
  O: '100105163645413010',
  P: '06003041423303',
  Q: '100105163645413010 2447',
  R: '06003041423303 2346',
  S: '413010010213334445361605',
  T: '0040 2026',
  U: '000516364540',
  V: '002640',
  W: '0016223640',
  X: '0046 4006',
  Y: '002340 2326',
  Z: '00400646',
  0: '100105163645413010',
  1: '112026 1636',
  2: '01103041420646',
  3: '01103041423323 334445361605',
  4: '36300444',
  5: '400002324345361605',
  6: '301001051636454332 3202',
  7: '004016',
  8: '13020110304142331304051636454433',
  9: '163645413010010314 1444',
  '/': '3016',
};

export type Segment = [x1: number, y1: number, x2: number, y2: number];

/** The strokes of `text`, from its top left corner. `unit` is the side of a square of the grid. */
export function lettering(text: string, left: number, top: number, unit: number): Segment[] {
  return [...text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase()].flatMap((letter, at) =>
    (STROKES[letter] ?? '').split(' ').flatMap((stroke) => {
      const path = [...stroke].map(
        (digit, index) => Number(digit) * unit + (index % 2 ? top : left + at * 5.8 * unit),
      );
      return Array.from(
        { length: Math.max(0, path.length / 2 - 1) },
        (_, step) => path.slice(2 * step, 2 * step + 4) as Segment,
      );
    }),
  );
}
