import { readFileSync } from 'node:fs';
import { packageFile } from '../platform/package-file.js';
import { type Contract, inputSchemasOf, operationsOf } from './schema.js';

export const contract = JSON.parse(readFileSync(packageFile('generated/openapi.json'), 'utf8')) as Contract;
export const operations = operationsOf(contract);
export const METHODS = [...new Set(operations.map(({ method }) => method))];
export const inputSchemas = inputSchemasOf(contract);
