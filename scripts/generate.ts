// Writes generated/ from openapi/register.yaml. With --check it writes nothing, and fails if it is stale.
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import openapiTS, { astToString } from 'openapi-typescript';
import { parse } from 'yaml';
import type { Contract } from '../src/contract/schema.js';
import { handlerTypes } from './generate/handler-types.js';
import { validatorsModule, validatorsTypes } from './generate/validators.js';

const BANNER = '// Generated from openapi/register.yaml by `npm run generate`. Do not edit.\n';

const yaml = await readFile('openapi/register.yaml', 'utf8');
const contract = parse(yaml) as Contract;

const files: Record<string, string> = {
  'openapi.json': `${JSON.stringify(contract, null, 2)}\n`,
  'types.d.ts': BANNER + astToString(await openapiTS(yaml)) + handlerTypes(contract),
  'validators.js': BANNER + validatorsModule(contract),
  'validators.d.ts': BANNER + validatorsTypes,
};

if (process.argv.includes('--check')) {
  for (const name of new Set([...Object.keys(files), ...(await readdir('generated'))])) {
    if ((await readFile(`generated/${name}`, 'utf8').catch(() => null)) !== files[name]) {
      console.error(`generated/${name} is stale: run "npm run generate"`);
      process.exitCode = 1;
    }
  }
} else {
  await rm('generated', { recursive: true, force: true });
  await mkdir('generated');
  for (const [name, text] of Object.entries(files)) await writeFile(`generated/${name}`, text);
}
