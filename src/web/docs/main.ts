import { type Contract, forReaders, withoutTextPatterns } from './for-readers.js';

declare const Scalar: { createApiReference(selector: string, options: object): void };

const root = new URL('..', import.meta.url).href;
const contract = JSON.parse(
  await (await fetch(`${root}openapi.json`)).text(),
  withoutTextPatterns,
) as Contract;

Scalar.createApiReference('#docs', {
  content: forReaders(contract),
  // The contract's own "/" would drop the path that a proxy puts before the service.
  servers: [{ url: root.slice(0, -1) }],
  orderSchemaPropertiesBy: 'preserve',
  orderRequiredPropertiesFirst: false,
  documentDownloadType: 'none',
  // Each of these would ask another host.
  withDefaultFonts: false,
  telemetry: false,
  agent: { disabled: true },
  mcp: { disabled: true },
  showDeveloperTools: 'never',
  hideClientButton: true,
});
