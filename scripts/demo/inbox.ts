import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import escapeHtml from 'escape-html';
import { simpleParser, type ParsedMail } from 'mailparser';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { httpUrl, listen } from '../../src/platform/listen.js';
import type { Smtp } from '../../test/support/smtp.js';
import type { Accepted, Whatsapp } from '../../test/support/whatsapp.js';

const STYLE = `body{max-width:70rem;margin:2rem auto;padding:0 1rem;font:16px/1.5 system-ui;overflow-wrap:anywhere}
main{display:grid;gap:0 3rem;grid-template-columns:repeat(auto-fit,minmax(min(100%,22rem),1fr))}
ul{padding:0;list-style:none}li{margin:0 0 .75rem}small{display:block;color:#555}
.chat li{padding:.75rem;border-radius:.5rem;background:#e7f6e3}.chat p{margin:.25rem 0;white-space:pre-line}
form{display:flex;gap:.5rem;margin-top:.5rem}input{flex:1;min-width:0}input,button{font:inherit}`;

/** The form writes back as the driver would. */
const bubble = ({ to, text, button }: Accepted): string => `<li><small>${escapeHtml(to)}</small>
<p>${escapeHtml(text).replace(/https?:\/\/\S+/, '<a href="$&">$&</a>')}</p>
${button ? `<a href="${escapeHtml(button.url)}"><b>${escapeHtml(button.text)}</b></a>` : ''}
<form method="post"><input type="hidden" name="from" value="${escapeHtml(to)}">
<input name="text" required aria-label="Respuesta de ${escapeHtml(to)}" placeholder="Escriba algo, o BAJA"><button>Responder</button></form>`;

/** Shows the mail and the WhatsApp messages that the mocks have taken, newest first. Resolves to the page's address. */
export async function startInbox(cleanup: Cleanup, smtp: Smtp, whatsapp: Whatsapp): Promise<string> {
  const parsed: ParsedMail[] = [];
  async function page(path = ''): Promise<string> {
    for (let at = parsed.length; at < smtp.deliveries.length; at++)
      parsed[at] = await simpleParser(smtp.deliveries[at]?.raw ?? '');
    const chosen = /^\/\d+$/.test(path) && parsed[Number(path.slice(1))]?.html;
    const mails = parsed.map(
      ({ subject }, at) =>
        `<li><small>${escapeHtml(smtp.deliveries[at]?.to[0])}</small><a href="/${at}">${escapeHtml(subject)}</a>`,
    );
    const chats = whatsapp.messages.map(bubble);
    return (
      chosen ||
      `<!doctype html><html lang="es"><meta name="viewport" content="width=device-width"><title>Mensajes enviados</title>
<style>${STYLE}</style><h1>Mensajes enviados</h1><p>Nada de esto sale de esta computadora.</p><main>
<section><h2>WhatsApp (${chats.length})</h2><ul class="chat">${chats.reverse().join('')}</ul></section>
<section><h2>Correo (${mails.length})</h2><ul>${mails.reverse().join('')}</ul></section></main>`
    );
  }

  const server = createServer((request, response) => {
    const answered =
      request.method === 'POST'
        ? readText(request).then(async (body) => {
            const form = new URLSearchParams(body);
            await whatsapp.write(form.get('from') ?? '', form.get('text') ?? '');
            response.writeHead(303, { Location: '/' }).end();
          })
        : page(request.url).then((html) =>
            response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(html),
          );
    answered.catch(() => response.destroy());
  });
  cleanup.add(() => server.close().closeAllConnections());
  return httpUrl('127.0.0.1', await listen(server, '127.0.0.1', 0));
}
