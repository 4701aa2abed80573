import { type Contract, forReaders, withoutTextPatterns } from './for-readers.js';

declare const Scalar: { createApiReference(selector: string, options: object): void };

const root = new URL('..', import.meta.url).href;
const contract = JSON.parse(
  await (await fetch(`${root}openapi.json`)).text(),
  withoutTextPatterns,
) as Contract;

// The contract's own "/" would drop the path that a proxy puts before the service.
const server = root.slice(0, -1);

Scalar.createApiReference('#docs', {
  content: forReaders(contract, server),
  servers: [{ url: server }],
  // Keeps an error code in one piece.
  customCss: '.markdown table { table-layout: auto !important } .markdown td code { white-space: nowrap }',
  orderSchemaPropertiesBy: 'preserve',
  orderRequiredPropertiesFirst: false,
  documentDownloadType: 'none',
  // These features are off because each would send requests to another host.
  withDefaultFonts: false,
  telemetry: false,
  agent: { disabled: true },
  mcp: { disabled: true },
  showDeveloperTools: 'never',
  hideClientButton: true,
});
