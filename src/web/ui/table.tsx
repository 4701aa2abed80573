import type { ComponentChildren, VNode } from 'preact';

interface Props<Row> {
  label: string;
  rows: Row[];
  /** By heading. */
  columns: Record<string, (row: Row) => ComponentChildren>;
}

/** On a phone each row becomes a block, whose cells show `data-label`. */
export function Table<Row>({ label, rows, columns }: Props<Row>): VNode {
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
              <td key={heading} data-label={heading}>
                <div>{cell(row)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
