// What Meta's documentation says that it refuses, for the mock. Nothing here is shared with the service's client.
import { z } from 'zod';

export class Refused extends Error {
  constructor(
    readonly code: number,
    details: string,
    /** Further fields of Meta's `error`. */
    readonly more: object = {},
  ) {
    super(details);
  }
}

export function must(condition: unknown, code: number, details: string): asserts condition {
  if (!condition) throw new Refused(code, details);
}

function parse<T>(schema: z.ZodType<T>, json: unknown): T {
  const { data, error } = schema.safeParse(json);
  must(data, 100, error ? z.prettifyError(error) : '');
  return data;
}

const variablesOf = (text: string): string[] =>
  [...text.matchAll(/{{(\d+)}}/g)].map(([, number = '']) => number);

const templateShape = z.strictObject({
  name: z.string().regex(/^[a-z0-9_]+$/),
  language: z.literal('es'),
  category: z.enum(['UTILITY', 'MARKETING']),
  components: z.tuple([
    z.strictObject({
      type: z.literal('BODY'),
      text: z.string().max(1024),
      example: z.strictObject({ body_text: z.tuple([z.array(z.string().min(1))]) }),
    }),
    z
      .strictObject({
        type: z.literal('BUTTONS'),
        buttons: z.tuple([
          z.strictObject({
            type: z.literal('URL'),
            text: z.string().min(1).max(25),
            // Whether a # survives is not documented, so the mock refuses one.
            url: z.string().regex(/^https?:\/\/[^{#]+\{\{1}}$/),
            example: z.tuple([z.string()]),
          }),
        ]),
      })
      .optional(),
  ]),
});

export interface Template {
  name: string;
  language: string;
  status: string;
  category: string;
  rejected_reason?: string;
  text: string;
  button?: { text: string; url: string };
}

export function readTemplate(json: unknown): Template {
  const { name, language, category, components } = parse(templateShape, json);
  const [{ text, example }, buttons] = components;
  const variables = variablesOf(text);
  must(!/^\W*{{|}}\W*$/.test(text), 100, 'A body neither starts nor ends with a variable');
  must(
    variables.every((number, at) => number === String(at + 1)),
    100,
    'Variables count from 1',
  );
  must(example.body_text[0].length === variables.length, 100, 'Each variable needs an example');
  must(!/\b(DPI|CUI|NIT)\b/.test(text), 100, 'A template may not ask for an identity number');
  return { name, language, category, text, status: 'PENDING', button: buttons?.buttons[0] };
}

const parameters = z.array(z.strictObject({ type: z.literal('text'), text: z.string() }));
const envelope = z.strictObject({
  messaging_product: z.literal('whatsapp'),
  to: z.string().regex(/^\+\d{7,15}$/),
  biz_opaque_callback_data: z.string().max(512).optional(),
});
const messageShape = z.discriminatedUnion('type', [
  envelope.extend({ type: z.literal('text'), text: z.strictObject({ body: z.string().min(1).max(4096) }) }),
  envelope.extend({
    type: z.literal('template'),
    template: z.strictObject({
      name: z.string(),
      language: z.strictObject({ code: z.string() }),
      components: z.tuple([
        z.strictObject({ type: z.literal('body'), parameters }),
        z
          .strictObject({
            type: z.literal('button'),
            sub_type: z.literal('url'),
            index: z.literal('0'),
            parameters,
          })
          .optional(),
      ]),
    }),
  }),
]);

/** A message as the phone shows it. */
export interface Shown {
  to: string;
  text: string;
  template?: string;
  button?: { text: string; url: string };
  callbackData?: string;
}

const CODE_OF_STATUS: Record<string, number> = { PAUSED: 132015, DISABLED: 132016 };

export function readMessage(json: unknown, templates: Map<string, Template>): Shown {
  const message = parse(messageShape, json);
  const { to, biz_opaque_callback_data: callbackData } = message;
  if (message.type === 'text') return { to, callbackData, text: message.text.body };

  const { name, language, components } = message.template;
  const template = templates.get(name);
  must(template && language.code === 'es', 132001, 'No such template in this language');
  must(template.status === 'APPROVED', CODE_OF_STATUS[template.status] ?? 132001, `It is ${template.status}`);
  const [values = [], buttonValues = []] = components.map((one) => one?.parameters.map(({ text }) => text));
  must(
    values.length === variablesOf(template.text).length,
    132000,
    'The number of parameters does not match',
  );
  must(buttonValues.length === (template.button ? 1 : 0), 132000, "The button's parameters do not match");
  must([...values, ...buttonValues].every(Boolean), 131008, 'A parameter is empty');
  must(
    !values.some((value) => /[\r\n\t]| {5}/.test(value)),
    132018,
    'A parameter holds a line break, a tab or five spaces',
  );
  const text = template.text.replace(/{{(\d+)}}/g, (_, number: string) => values[Number(number) - 1] ?? '');
  must(text.length <= 1024, 132005, 'The filled text is too long');
  const button = template.button && {
    text: template.button.text,
    url: template.button.url.replace('{{1}}', buttonValues[0] ?? ''),
  };
  return { to, callbackData, text, button, template: name };
}
