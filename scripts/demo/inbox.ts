import { createServer } from 'node:http';
import escapeHtml from 'escape-html';
import { simpleParser, type ParsedMail } from 'mailparser';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { httpUrl, listen } from '../../src/platform/listen.js';
import type { Smtp } from '../../test/support/smtp.js';

const STYLE =
  'body{max-width:60rem;margin:2rem auto;padding:0 1rem;font:16px/1.5 system-ui}td{padding:.3rem 1rem .3rem 0}';

/** Shows the mail that `smtp` has taken, newest first. Resolves to the page's address. */
export async function startInbox(cleanup: Cleanup, smtp: Smtp): Promise<string> {
  const parsed: ParsedMail[] = [];
  async function page(path = ''): Promise<string> {
    for (let at = parsed.length; at < smtp.deliveries.length; at++)
      parsed[at] = await simpleParser(smtp.deliveries[at]?.raw ?? '');
    const chosen = /^\/\d+$/.test(path) && parsed[Number(path.slice(1))]?.html;
    const rows = parsed.map(
      ({ subject }, at) =>
        `<tr><td>${escapeHtml(smtp.deliveries[at]?.to[0])}<td><a href="/${at}">${escapeHtml(subject)}</a>`,
    );
    return (
      chosen ||
      `<!doctype html><html lang="es"><title>Correo enviado</title><style>${STYLE}</style><h1>Correo enviado (${rows.length})</h1><table>${rows.reverse().join('')}</table>`
    );
  }
  const server = createServer(({ url }, response) => {
    void page(url).then((html) =>
      response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(html),
    );
  });
  cleanup.add(() => server.close().closeAllConnections());
  return httpUrl('127.0.0.1', await listen(server, '127.0.0.1', 0));
}
