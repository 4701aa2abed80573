import escapeHtml from 'escape-html';

export interface Content {
  subject: string;
  name: string;
  opening: string;
  facts?: [label: string, value: string][];
  link?: { label: string; url: string };
  closing: string;
}

export interface Body {
  subject: string;
  text: string;
  html: string;
}

const FOOTER = 'Este es un mensaje automático; no es necesario responderlo.';

function asText({ name, opening, facts, link, closing }: Content): string {
  const table = facts?.map(([label, value]) => `${label}: ${value}`).join('\n');
  return `${[`Hola, ${name}:`, opening, table, link?.url, closing, FOOTER].filter(Boolean).join('\n\n')}\n`;
}

function asHtml({ subject, name, opening, facts, link, closing }: Content): string {
  const rows = facts?.map(
    ([label, value]) =>
      `<tr><td style="padding:4px 16px 4px 0;color:#555">${escapeHtml(label)}</td><td><b>${escapeHtml(value)}</b></td></tr>`,
  );
  const button =
    'display:inline-block;padding:10px 18px;border-radius:6px;background:#14508c;color:#fff;text-decoration:none';
  return [
    '<!doctype html><html lang="es"><head><meta charset="utf-8">',
    `<meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>`,
    '<body style="max-width:560px;margin:0 auto;padding:24px;font:16px/1.5 Arial,sans-serif;color:#1c1c1c">',
    `<h1 style="font-size:20px">${escapeHtml(subject)}</h1>`,
    `<p>Hola, ${escapeHtml(name)}:</p><p>${escapeHtml(opening)}</p>`,
    rows && `<table role="presentation">${rows.join('')}</table>`,
    link && `<p><a href="${escapeHtml(link.url)}" style="${button}">${escapeHtml(link.label)}</a></p>`,
    `<p>${escapeHtml(closing)}</p><p style="font-size:13px;color:#555">${FOOTER}</p></body></html>`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The one place where text becomes HTML, so the one place that escapes it. */
export function layOut(content: Content): Body {
  return { subject: content.subject, text: asText(content), html: asHtml(content) };
}
