// Reads a workbook's texts. A text may be made of runs, each in a font of its own. The fonts matter because people
// strike through what is no longer true.
import { MAX_ROW_LENGTH } from './table.js';
import { type Element, listXml } from './xml.js';
import { damagedWorkbook, type Part } from './zip.js';

/** `isStruck` is undefined for a run with no font of its own, which takes its cell's. */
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
      // Text under `rPh` is a guide to pronunciation, and no part of the value.
      if (name !== 't' || parent === 'rPh') return 0;
      // The text is copied, because a slice of the XML would keep all of the XML in memory.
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

/** Leaves out the struck runs. If nothing else is written, it gives the whole text, marked as struck. */
export function shownText(whole: Text, isCellStruck: boolean): { text: string; isStruck: boolean } {
  if (typeof whole === 'string') return { text: whole, isStruck: isCellStruck };
  const joined = (runs: typeof whole): string => runs.map(({ text }) => text).join('');
  const kept = joined(whole.filter(({ isStruck = isCellStruck }) => !isStruck));
  return kept.trim() ? { text: kept, isStruck: false } : { text: joined(whole), isStruck: true };
}
