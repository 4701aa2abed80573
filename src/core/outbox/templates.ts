// The WhatsApp templates. Meta approves a text once, so a new wording needs a new name.
import type { WhatsappMessage } from '../../platform/whatsapp/client.js';

interface Template {
  /** A message may arrive days late, so it gives a date and never counts days. */
  text: string;
  /** One for each variable. The first two are always the person's name and the organization. */
  examples: string[];
  /** The label of a button that opens the renewal page, or the page of papers. */
  button?: string;
  /** The template is needed only if the office tells people about their papers. */
  isAboutPapers?: true;
  /** How many characters its last variable may have, if more than usual. */
  room?: number;
}

const TO_STOP = 'Para no recibir más avisos por aquí, responda BAJA.';

export const TEMPLATES = {
  licencia_por_vencer: {
    text: `Hola, {{1}}. Le escribe {{2}}. Su licencia de conducir tipo {{3}} vence el {{4}}. Renuévela a tiempo para seguir conduciendo. Si ya la renovó, toque el botón y escriba la nueva fecha.\n\n${TO_STOP}`,
    examples: ['Ana', 'Transportes del Sur', 'C', '15/01/2030'],
    button: 'Ya renové',
  },
  licencia_vencida: {
    text: `Hola, {{1}}. Le escribe {{2}}. Su licencia de conducir tipo {{3}} venció el {{4}}. Renuévela antes de volver a conducir. Si ya la renovó, toque el botón y escriba la nueva fecha.\n\n${TO_STOP}`,
    examples: ['Ana', 'Transportes del Sur', 'C', '15/01/2030'],
    button: 'Ya renové',
  },
  licencia_no_aceptada: {
    text: `Hola, {{1}}. Le escribe {{2}}. No se aceptó el cambio que usted hizo en su licencia tipo {{3}}. Motivo: {{4}}. Para corregir la fecha de vencimiento, toque el botón.\n\n${TO_STOP}`,
    examples: ['Ana', 'Transportes del Sur', 'C', 'La fecha no coincide con la licencia'],
    button: 'Corregir la fecha',
  },
  cambio_no_aceptado: {
    text: `Hola, {{1}}. Le escribe {{2}}. No se aceptó este cambio que usted hizo en sus datos: {{3}}. Motivo: {{4}}. Si tiene dudas, hable con su encargado.\n\n${TO_STOP}`,
    examples: ['Ana', 'Transportes del Sur', 'el traslado a Escuintla', 'Sigue asignada a su bodega'],
  },
  papeles_pendientes: {
    text: `Hola, {{1}}. Le escribe {{2}}. Usted tiene {{3}} por entregar o renovar. {{4}}. Toque el botón para enviar lo que ya tenga; puede volver después por lo demás.\n\n${TO_STOP}`,
    examples: [
      'Ana',
      'Transportes del Sur',
      '2 papeles',
      'Tarjeta de salud: falta. Examen de la vista: vence el 15/01/2030',
    ],
    button: 'Ver mis papeles',
    isAboutPapers: true,
    room: 600,
  },
  papel_no_aceptado: {
    text: `Hola, {{1}}. Le escribe {{2}}. No se aceptó este papel que usted envió: {{3}}. Motivo: {{4}}. Para enviarlo de nuevo, toque el botón.\n\n${TO_STOP}`,
    examples: ['Ana', 'Transportes del Sur', 'Tarjeta de salud', 'La foto no se lee'],
    button: 'Ver mis papeles',
    isAboutPapers: true,
  },
} satisfies Record<string, Template>;

type TemplateName = keyof typeof TEMPLATES;

/** A body may have 1,024 characters once it is filled in. */
const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : text;

const roomIn = (name: TemplateName): number => (TEMPLATES[name] as Template).room ?? 400;

export const isAboutPapers = (name: string): boolean =>
  (TEMPLATES as Record<string, Template>)[name]?.isAboutPapers ?? false;

/** As many whole sentences as fit in the template's last variable, which may hold no line break. */
export function listWithin(template: TemplateName, sentences: string[]): string {
  for (let shown = sentences.length; ; shown -= 1) {
    const more = shown < sentences.length ? [`Y ${sentences.length - shown} más`] : [];
    const list = [...sentences.slice(0, shown), ...more].join('. ');
    if (list.length <= roomIn(template)) return list;
  }
}

export const fill = (template: TemplateName, values: string[]): WhatsappMessage => ({
  template,
  values: values.map((value, index) => shorten(value, index < 3 ? 100 : roomIn(template))),
});
