import type { RequestListener } from 'node:http';
import type { Metrics } from '../platform/metrics.js';

export function serveMetrics({ registry }: Metrics): RequestListener {
  return (request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return void response.writeHead(404).end();
    registry.metrics().then(
      (text) => response.writeHead(200, { 'Content-Type': registry.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  };
}
