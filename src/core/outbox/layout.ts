import escapeHtml from 'escape-html';
import { type Config, organizationOf } from '../../platform/config/config.js';

/** A list of people to call, or of a report's figures. */
export interface Section {
  title: string;
  /** `phone` is null for someone who has none, and left out where the reader may not know it. */
  people: { name: string; note: string; phone?: string | null }[];
  more?: string;
}

export interface Content {
  subject: string;
  name: string;
  opening: string;
  facts?: [label: string, value: string][];
  sections?: Section[];
  link?: { label: string; url: string };
  closing: string;
}

/** On whose behalf every message is written. */
export interface Letterhead {
  organization: string;
  takesReplies: boolean;
}

export interface Body {
  subject: string;
  text: string;
  html: string;
}

const NO_PHONE = 'Sin teléfono';
const [BRAND, MUTED] = ['#14508c', 'color:#555'];

const footerOf = ({ organization, takesReplies }: Letterhead): string =>
  `Mensaje automático de ${organization}${organization.endsWith('.') ? '' : '.'} ${takesReplies ? 'Si tiene dudas, responda a este correo.' : 'No es necesario responderlo.'}`;

function asText(
  { name, opening, facts, sections = [], link, closing }: Content,
  letterhead: Letterhead,
): string {
  const table = facts?.map(([label, value]) => `${label}: ${value}`).join('\n');
  const lists = sections.map(({ title, people, more }) =>
    [
      title,
      ...people.map((one) =>
        `- ${one.name}. ${one.note}. ${one.phone === null ? NO_PHONE : (one.phone ?? '')}`.trim(),
      ),
      more,
    ]
      .filter(Boolean)
      .join('\n'),
  );
  const parts = [
    `Hola, ${name}:`,
    opening,
    table,
    ...lists,
    link && `${link.label}:\n${link.url}`,
    closing,
    footerOf(letterhead),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function sectionHtml({ title, people, more }: Section): string {
  const cell = 'padding:8px 0;border-top:1px solid #ddd;vertical-align:top';
  const rows = people.map(({ name, note, phone }) => {
    const call = phone
      ? `<a href="tel:${phone.replace(/[^\d+]/g, '')}" style="color:${BRAND}">${escapeHtml(phone)}</a>`
      : phone === null
        ? `<span style="${MUTED}">${NO_PHONE}</span>`
        : '';
    return `<tr><td style="${cell}"><b>${escapeHtml(name)}</b><br><span style="font-size:14px">${escapeHtml(note)}<br>${call}</span></td></tr>`;
  });
  return `<h2 style="margin:24px 0 4px;font-size:17px">${escapeHtml(title)}</h2>
<table role="presentation" width="100%" cellspacing="0">${rows.join('\n')}</table>${more ? `<p style="${MUTED}">${escapeHtml(more)}</p>` : ''}`;
}

function asHtml(
  { subject, name, opening, facts, sections = [], link, closing }: Content,
  letterhead: Letterhead,
): string {
  const rows = facts?.map(
    ([label, value]) =>
      `<tr><td style="padding:4px 16px 4px 0;white-space:nowrap;vertical-align:top;${MUTED}">${escapeHtml(label)}</td><td style="padding:4px 0"><b>${escapeHtml(value)}</b></td></tr>`,
  );
  const button = `display:inline-block;padding:12px 20px;border-radius:6px;background:${BRAND};color:#fff;font-weight:bold;text-decoration:none`;
  return [
    '<!doctype html><html lang="es"><head><meta charset="utf-8">',
    `<meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>`,
    '<body style="max-width:560px;margin:0 auto;padding:20px;font:16px/1.5 Arial,sans-serif;color:#1c1c1c;word-break:break-word">',
    `<p style="margin:0;padding-bottom:8px;border-bottom:3px solid ${BRAND};color:${BRAND};font-weight:bold">${escapeHtml(letterhead.organization)}</p>`,
    `<h1 style="font-size:21px;line-height:1.3">${escapeHtml(subject)}</h1>`,
    `<p>Hola, ${escapeHtml(name)}:</p><p>${escapeHtml(opening)}</p>`,
    rows && `<table role="presentation" cellspacing="0">${rows.join('')}</table>`,
    ...sections.map(sectionHtml),
    link &&
      `<p style="margin:24px 0"><a href="${escapeHtml(link.url)}" style="${button}">${escapeHtml(link.label)}</a></p>`,
    `<p>${escapeHtml(closing)}</p><p style="font-size:13px;${MUTED}">${escapeHtml(footerOf(letterhead))}</p></body></html>`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The one place where text becomes HTML, so the one place that escapes it. */
export function layOut(content: Content, letterhead: Letterhead): Body {
  return { subject: content.subject, text: asText(content, letterhead), html: asHtml(content, letterhead) };
}

export const letterheadOf = (config: Config): Letterhead => ({
  organization: organizationOf(config),
  takesReplies: config.mailReplyTo !== undefined,
});
