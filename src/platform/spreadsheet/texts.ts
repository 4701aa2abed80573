// A workbook's texts. One may be made of runs, each in a font of its own, and people strike through what no longer holds.
import { MAX_ROW_LENGTH } from './table.js';
import { type Element, listXml } from './xml.js';
import { damagedWorkbook, type Part } from './zip.js';

/** A run with no font of its own has its cell's. */
export type Text = string | { text: string; isStruck?: boolean }[];

export const isStrike = ({ name, attributes }: Element): boolean =>
  name === 'strike' && !/^(0|false)$/.test(attributes.val ?? '');

export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** `add` takes each element as it closes, and `take` gives the text since the last time. */
export function textGatherer(): { add(element: Element): number; take(): Text } {
  let runs: Exclude<Text, string> = [];
  let isStruck: boolean | undefined;
  return {
    /** Gives the length that it added. */
    add(element) {
      const { name, parent, text } = element;
      if (isStrike(element)) isStruck = true;
      if (name === 'rPr') isStruck ??= false;
      // Under `rPh` is a guide to pronunciation.
      if (name !== 't' || parent === 'rPh') return 0;
      // A copy: a slice of the XML would keep all of it in memory.
      runs.push({ text: Buffer.from(unescaped(text)).toString(), isStruck });
      isStruck = undefined;
      return text.length + 1;
    },
    take() {
      const taken = runs;
      runs = [];
      return taken.some((run) => run.isStruck !== undefined) ? taken : taken.map(({ text }) => text).join('');
    },
  };
}

export function readStrings(part: Part | undefined): Promise<Text[]> {
  const texts = textGatherer();
  let length = 0;
  return listXml(part, (element) => {
    if ((length += texts.add(element)) > MAX_ROW_LENGTH) throw damagedWorkbook();
    if (element.name !== 'si') return undefined;
    length = 0;
    return texts.take();
  });
}

/** Without its struck runs, unless nothing else is written. */
export function shownText(whole: Text, isCellStruck: boolean): { text: string; isStruck: boolean } {
  if (typeof whole === 'string') return { text: whole, isStruck: isCellStruck };
  const joined = (runs: typeof whole): string => runs.map(({ text }) => text).join('');
  const kept = joined(whole.filter(({ isStruck = isCellStruck }) => !isStruck));
  return kept.trim() ? { text: kept, isStruck: false } : { text: joined(whole), isStruck: true };
}
