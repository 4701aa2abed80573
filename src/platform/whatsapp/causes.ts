import { ChannelFailure, type Explanation } from '../channel.js';
import { DAY, SECOND } from '../timing.js';

const EXPLANATIONS = {
  not_on_whatsapp: {
    fault: 'final',
    address: true,
    spanish: 'El número no tiene WhatsApp o no puede recibir estos mensajes. Llame a la persona',
    remedy: "Check the recipient's number",
  },
  test_number: {
    fault: 'final',
    spanish: 'El servicio usa un número de prueba de WhatsApp, que solo escribe a cinco destinatarios',
    remedy:
      "WHATSAPP_PHONE_ID is one of Meta's test numbers, which reach five listed recipients. List this one, or register a number of your own",
  },
  request: {
    fault: 'final',
    spanish: 'WhatsApp no aceptó el mensaje por un error del servicio, no de la persona',
    remedy:
      'Check that the templates are as "registro whatsapp setup" submitted them, and the ids in the settings',
  },
  too_soon: {
    fault: 'recipient',
    wait: 6 * SECOND,
    spanish: 'El número acaba de recibir otro mensaje',
    remedy: 'Wait six seconds',
  },
  held_back: {
    fault: 'recipient',
    wait: DAY,
    spanish: 'WhatsApp retuvo el mensaje; se intentará de nuevo en un día',
    remedy: 'Wait a day, and check in "registro whatsapp status" that the template is UTILITY',
  },
  template: {
    fault: 'template',
    spanish: 'WhatsApp no ha aprobado una plantilla de mensaje, o la suspendió',
    remedy: 'Its messages wait until it is APPROVED. "registro whatsapp status" says what it needs',
  },
  account: {
    fault: 'server',
    spanish: 'WhatsApp no permite enviar desde la cuenta del servicio',
    remedy:
      "Check that WHATSAPP_TOKEN is a system user's and has not expired, that WHATSAPP_PHONE_ID is right, and the account's payment method and restrictions in WhatsApp Manager",
  },
  busy: {
    fault: 'server',
    spanish: 'WhatsApp no acepta mensajes por ahora',
    remedy: 'Wait: the service tries again by itself',
  },
  connection: {
    fault: 'server',
    spanish: 'No hay conexión con WhatsApp',
    remedy: 'Check WHATSAPP_URL, and that no firewall blocks it',
  },
  no_answer: {
    fault: 'server',
    unanswered: true,
    spanish: 'WhatsApp no respondió, así que no se sabe si el mensaje salió',
    remedy: 'Check the network, and that Meta can reach /api/whatsapp/events: a status settles what left',
  },
  undelivered: {
    fault: 'final',
    spanish: 'WhatsApp no pudo entregar el mensaje',
    remedy: "Look the code up in Meta's list of errors",
  },
  unknown: {
    fault: 'unknown',
    spanish: 'WhatsApp rechazó el mensaje',
    remedy: "Look the code up in Meta's list of errors",
  },
} satisfies Record<string, Explanation>;

type Cause = keyof typeof EXPLANATIONS;

export const WHATSAPP_CAUSES: Record<Cause, Explanation> = EXPLANATIONS;

const CODES: [Cause, number[]][] = [
  ['not_on_whatsapp', [131026, 131021, 131050, 130472]],
  ['test_number', [131030]],
  ['request', [100, 131008, 131009, 131047, 131051, 132000, 132005, 132012, 132018]],
  ['too_soon', [131056]],
  ['held_back', [131049]],
  ['template', [131063, 132001, 132007, 132015, 132016]],
  ['busy', [1, 2, 4, 80007, 130429, 131000, 131016, 131057, 133004]],
  [
    'account',
    [0, 3, 10, 33, 190, 368, 130497, 131005, 131031, 131037, 131042, 131045, 131048, 131064, 133010],
  ],
];

/** An `account` failure has many possible remedies. These codes of Meta's say which one applies. */
const REMEDIES: [number[], string][] = [
  [
    [100, 33],
    "Check that WHATSAPP_PHONE_ID and WHATSAPP_ACCOUNT_ID are right, and that the token's system user has that account",
  ],
  [[131042], "Mend the account's payment method in WhatsApp Manager"],
  [
    [131048, 131064],
    "Meta has limited the number. See its quality and its templates' categories in WhatsApp Manager",
  ],
  [[131045, 133010], 'The number is not registered. Run "registro whatsapp register"'],
];

/** `detail` begins with Meta's code, if it gave one. */
export function explainWhatsapp(cause: string, detail: string): Explanation {
  const general = (WHATSAPP_CAUSES as Record<string, Explanation>)[cause] ?? WHATSAPP_CAUSES.unknown;
  const own = cause === 'account' && REMEDIES.find(([codes]) => codes.includes(parseInt(detail)));
  return own ? { ...general, remedy: own[1] } : general;
}

export class WhatsappFailure extends ChannelFailure<Cause> {
  constructor(reason: Cause, detail: string) {
    super(reason, explainWhatsapp(reason, detail), detail);
  }
}

/** Only Meta's code decides. The HTTP status does not: a rate limit comes as a 400. */
export function failureOfCode(
  { code, error_subcode: subcode }: { code: number; error_subcode?: number },
  words = '',
  otherwise: Cause = 'unknown',
): WhatsappFailure {
  const lacksAccess = (code >= 200 && code <= 299) || (code === 100 && subcode === 33);
  const cause = lacksAccess ? 'account' : CODES.find(([, codes]) => codes.includes(code))?.[0];
  return new WhatsappFailure(cause ?? otherwise, `${code} ${words}`.trim());
}
