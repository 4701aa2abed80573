import type { ComponentChildren, VNode } from 'preact';

interface Props<Row> {
  label: string;
  rows: Row[];
  /** Maps each column's heading to what its cells show. */
  columns: Record<string, (row: Row) => ComponentChildren>;
  /** The heading of a column that takes the whole width of a phone, as the first does. */
  wide?: string;
}

/** On a phone each row becomes a block, whose cells show `data-label`. */
export function Table<Row>({ label, rows, columns, wide }: Props<Row>): VNode {
  const entries = Object.entries(columns);
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {entries.map(([heading]) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {entries.map(([heading, cell]) => (
              <td key={heading} data-label={heading} class={heading === wide ? 'wide' : undefined}>
                <div>{cell(row)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
