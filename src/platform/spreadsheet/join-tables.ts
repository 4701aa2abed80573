// Several sheets as one table, with their columns matched by heading.
import { type Table, type TableRow, TOP_ROWS } from './table.js';

/** A row's number in a joined table is its sheet's index times this, plus its line in that sheet. */
const SHEET_LINES = 10_000_000;

export const placeOf = (line: number): { sheet: number; line: number } => ({
  sheet: Math.floor(line / SHEET_LINES),
  line: line % SHEET_LINES,
});

interface JoinedSheet {
  table: Table;
  /** The sheet's index among the workbook's sheets. */
  place: number;
  /** How many of its rows are titles and headings. */
  skip: number;
  headings: string[];
}

/** The first row has the headings. A last column, `nameHeading`, has the name of each row's sheet. */
export function joinTables(
  parts: JoinedSheet[],
  keyOf: (heading: string) => string,
  nameHeading: string,
): Table {
  const [places, headings] = [new Map<string, number>(), [] as string[]];
  const mapped = parts.map((part) => {
    const keys = part.headings.map(keyOf);
    const columns = keys.map((key, at) => {
      const nth = `${key} ${keys.slice(0, at).filter((other) => other === key).length}`;
      if (!places.has(nth)) places.set(nth, headings.push(part.headings[at] ?? '') - 1);
      return places.get(nth) ?? at;
    });
    return { ...part, columns };
  });
  type Mapped = (typeof mapped)[number];
  const cellsOf = ({ table, columns }: Mapped, cells: string[]): string[] => [
    ...headings.map((_, column) => cells[columns.indexOf(column)] ?? ''),
    table.name ?? '',
  ];
  const moved = ({ columns }: Mapped, some: number[] = []): number[] =>
    some.flatMap((at) => columns[at] ?? []);
  const header = [...headings, nameHeading];
  const share = Math.ceil(TOP_ROWS / parts.length) + 1;
  return {
    name: parts[0]?.table.name,
    top: [
      header,
      ...mapped.flatMap((part) =>
        part.table.top.slice(part.skip, part.skip + share).map((cells) => cellsOf(part, cells)),
      ),
    ],
    computed: mapped.flatMap((part) => moved(part, part.table.computed)),
    async *rows(): AsyncGenerator<TableRow> {
      yield { line: 0, cells: header };
      for (const part of mapped) {
        let passed = 0;
        for await (const { line, cells, hidden, struck } of part.table.rows())
          if (passed++ >= part.skip)
            yield {
              line: part.place * SHEET_LINES + line,
              cells: cellsOf(part, cells),
              hidden,
              struck: moved(part, struck),
            };
      }
    },
  };
}
