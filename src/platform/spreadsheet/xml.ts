import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { MAX_ROW_LENGTH } from './table.js';
import { damagedWorkbook, type Part } from './zip.js';

export type Attributes = Record<string, string | undefined>;

export interface Element {
  /** Without a namespace prefix, which only some writers use. */
  name: string;
  parent: string | undefined;
  attributes: Attributes;
  text: string;
}

const MAX_DEPTH = 32;

/** A part's text, in pieces. */
export async function* textOf(part: Part): AsyncGenerator<string> {
  const decoder = new StringDecoder();
  for await (const chunk of part.chunks()) yield decoder.write(chunk);
}

/** Gives each element to `read` as it closes, and yields what that returns. Entities of a DTD are never expanded. */
export async function* readXml<T>(
  pieces: AsyncIterable<string>,
  read: (element: Element) => T | undefined,
): AsyncGenerator<T> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: Element[] = [];
  const found: T[] = [];
  let sinceLastTag = 0;

  function addText(text: string): void {
    const element = open.at(-1);
    // The line breaks between a sheet's rows are of no use, and would add up.
    if (element && open.length > 2 && (element.text += text).length > MAX_ROW_LENGTH) throw damagedWorkbook();
  }
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    sinceLastTag = 0;
    const element = {
      name: name.slice(name.indexOf(':') + 1),
      parent: open.at(-1)?.name,
      attributes,
      text: '',
    };
    if (open.push(element) > MAX_DEPTH) throw damagedWorkbook();
  });
  parser.on('closetag', () => {
    const element = open.pop();
    const value = element && read(element);
    if (value !== undefined) found.push(value);
  });
  parser.on('error', () => {
    throw damagedWorkbook();
  });

  for await (const text of pieces) {
    if ((sinceLastTag += text.length) > MAX_ROW_LENGTH) throw damagedWorkbook();
    parser.write(text);
    yield* found.splice(0);
  }
  parser.close();
}

/** Collects all that `read` returns. A part that is absent gives an empty list. */
export async function listXml<T>(
  part: Part | undefined,
  read: (element: Element) => T | undefined,
): Promise<T[]> {
  const values: T[] = [];
  if (part) for await (const value of readXml(textOf(part), read)) values.push(value);
  return values;
}
