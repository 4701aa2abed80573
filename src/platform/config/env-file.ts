// Node's own parser differs between versions, and on 20 loses the setting that follows an odd line.

export interface EnvFile {
  values: Record<string, string>;
  /** No warning repeats the text of its line, which may hold a password. */
  warnings: string[];
}

interface Value {
  text: string;
  /** How many lines a quoted value takes after its first. */
  extraLines?: number;
  warning?: string;
}

const SETTING = /^(?:export\s+)?([\w.-]+)\s*=(.*)$/s;
const NEXT_SETTING = /^\s*(export\s+)?[A-Z][A-Z\d]*(_[A-Z\d_]+)?=[^=]/;
/** The curly quotes are what a word processor makes of the others. */
const CLOSING: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' };

function unquoted(raw: string): Value {
  const [text = ''] = raw.split('#', 1);
  const cut = text !== raw && /\S$/.test(text);
  return {
    text: text.trim(),
    warning: cut ? 'ends at its #: put the value in quotes if the rest belongs to it' : undefined,
  };
}

function readValue(raw: string, below: (offset: number) => string | undefined): Value {
  const start = raw.trimStart();
  const closing = CLOSING[start.charAt(0)];
  if (!closing) return unquoted(raw);

  const lines = [start.slice(1)];
  while (!lines.at(-1)?.includes(closing)) {
    const next = below(lines.length);
    // A quote that is left open must not swallow the settings below it.
    if (next === undefined || NEXT_SETTING.test(next))
      return { text: start.trim(), warning: 'opens a quote and does not close it' };
    lines.push(next);
  }
  const whole = lines.join('\n');
  const end = whole.indexOf(closing);
  const [inside, rest] = [whole.slice(0, end), whole.slice(end + 1).trim()];
  // In a sender such as "Flota" <flota@example.com>, the quotes are part of the value.
  if (rest.startsWith('<') && lines.length === 1) return unquoted(raw);
  return {
    text: closing === '"' ? inside.replaceAll('\\n', '\n') : inside,
    extraLines: lines.length - 1,
    warning:
      rest === '' || rest.startsWith('#') ? undefined : 'has text after its closing quote, which is ignored',
  };
}

export function parseEnvFile(text: string): EnvFile {
  // PowerShell appends UTF-16 to a file in any encoding, which leaves zeros and byte-order marks in it.
  const lines = text.replace(/[\0\uFEFF]/g, '').split(/\r\n|\n|\r/);
  const values = new Map<string, string>();
  const warnings: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]?.replace(/^[\s\u200B]+/, '') ?? '';
    if (line === '' || line.startsWith('#')) continue;
    const [, name, raw = ''] = SETTING.exec(line) ?? [];
    if (!name) {
      warnings.push(`line ${at + 1} is not NAME=value or a # comment, and is ignored`);
      continue;
    }
    const value = readValue(raw, (offset) => lines[at + offset]);
    values.set(name, value.text);
    if (value.warning) warnings.push(`line ${at + 1}: ${name} ${value.warning}`);
    at += value.extraLines ?? 0;
  }
  return { values: Object.fromEntries(values), warnings };
}
