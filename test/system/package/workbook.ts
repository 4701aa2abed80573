import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from '../../support/programs.js';
import { pythonTool } from '../../support/tools.js';

const READ = `
import json, sys
from python_calamine import CalamineWorkbook
headings, *rows = CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_name("Licencias").to_python()
print(json.dumps([dict(zip(headings, row)) for row in rows], default=lambda day: {"day": day.isoformat()}))`;

/** The service at `url` has one license. Its number must stay text, and its expiry be a date. */
export async function readsWorkbook(url: string, key: string, folder: string): Promise<void> {
  const get = (query: string): Promise<Response> =>
    fetch(`${url}/api/licenses${query}`, { headers: { Authorization: `Bearer ${key}` } });
  const { licencias } = (await (await get('')).json()) as { licencias: Record<string, unknown>[] };
  const path = join(folder, 'report.xlsx');
  await writeFile(path, Buffer.from(await (await get('?format=xlsx')).arrayBuffer()));

  const python = join(await pythonTool('python-calamine==0.11.0'), 'python');
  const rows = JSON.parse(await run(python, ['-c', READ, path])) as Record<string, unknown>[];
  assert.deepEqual(
    rows.map((row) => [row['Número de licencia'], row['Fecha de vencimiento']]),
    [['3012457890101', { day: licencias[0]?.licencia_fecha_vencimiento }]],
  );
}
