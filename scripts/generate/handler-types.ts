import { type Contract, operationsOf } from '../../src/contract/schema.js';

const union = (names: string[]): string => names.map((name) => `"${name}"`).join(' | ') || 'never';

/** Tells `tsc` what a handler can count on: a caller, and the parameters that have a default. */
export function handlerTypes(contract: Contract): string {
  const operations = operationsOf(contract);
  const protectedIds = operations.filter(({ access }) => access !== 'public').map(({ id }) => id);
  const defaulted = operations.map(({ id, parameters }) => {
    const names = parameters.filter(({ schema }) => 'default' in schema).map(({ name }) => name);
    return `    ${id}: ${union(names)};\n`;
  });
  return `export type ProtectedOperationId = ${union(protectedIds)};
export type KeyOperationId = ${union(operations.filter(({ takesApiKey }) => takesApiKey).map(({ id }) => id))};
export interface DefaultedParameters {\n${defaulted.join('')}}\n`;
}
