/** The place of the quote that closes the string opened at `start`, or the end of the text. */
function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

/** Counts brackets in JSON text. Parsing it first would take a second and 200 MB for 4 MB of brackets. */
export function nestsDeeperThan(text: string, limit: number): boolean {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= limit; at++) {
    const mark = text[at];
    if (mark === '"') at = endOfString(text, at);
    else if (mark === '[' || mark === '{') depth++;
    else if (mark === ']' || mark === '}') depth--;
  }
  return depth > limit;
}

/** The length of JSON text without what is inside its strings. Parsing takes memory in proportion to it. */
export function structureLength(text: string): number {
  let length = text.length;
  for (let at = text.indexOf('"'); at !== -1;) {
    const end = endOfString(text, at);
    length -= end - at - 1;
    at = text.indexOf('"', end + 1);
  }
  return length;
}
