/** With a folder's name and a file's name of this length, a path stays well within the 260 characters that Windows opens. */
const LONGEST = 50;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Letters without accents, digits, hyphens and single spaces, which every system and `sha256sum` take as they are. */
const plain = (text: string, longest: number): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{Mn}'‘’ʼ´`ꞌ]/gu, '')
    .replace(/[^a-z\d-]+/gi, ' ')
    .replace(/^[ -]+/, '')
    .slice(0, longest)
    .trim();

/** Gives names for one folder, no two of which are alike, even where letter case does not count. */
export function createNamer(): (text: string, suffix?: string | null) => string {
  const taken = new Set<string>();
  return (text, suffix) => {
    const base = [plain(text, LONGEST) || 'Sin nombre', plain(suffix ?? '', 20)].filter(Boolean).join(' ');
    let name = base;
    for (let n = 2; taken.has(name.toLowerCase()) || WINDOWS_DEVICE.test(name); n++) name = `${base} (${n})`;
    taken.add(name.toLowerCase());
    return name;
  };
}
