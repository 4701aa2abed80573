import type { Explanation } from '../channel.js';

const EXPLANATIONS = {
  connection: {
    fault: 'server',
    spanish: 'No hay conexión con el servidor de correo',
    remedy:
      'Check the host and port of SMTP_URL, and that no firewall blocks them. Port 465 takes smtps://, and 587 takes smtp://',
  },
  silent: {
    fault: 'likely server',
    spanish: 'El servidor de correo dejó de responder',
    remedy: "Check the mail server's load and its log, and any firewall or filter between it and the service",
  },
  tls: {
    fault: 'server',
    spanish: 'No se pudo cifrar la conexión con el servidor de correo',
    remedy: 'Check that the server offers TLS on this port. Port 465 takes smtps://, and 587 takes smtp://',
  },
  certificate: {
    fault: 'server',
    spanish: 'El certificado del servidor de correo no es de confianza',
    remedy:
      'Use the host name on the certificate in SMTP_URL. If a private authority signed it, set SMTP_CA_FILE',
  },
  login: {
    fault: 'server',
    spanish: 'El servidor de correo rechazó el usuario o la contraseña del servicio',
    remedy:
      'Check the user and password of SMTP_URL, with special characters percent-encoded. Google needs an app password or OAuth2, and Microsoft 365 needs OAuth2 and SMTP AUTH turned on for the mailbox',
  },
  oauth: {
    fault: 'server',
    spanish: 'El proveedor de correo no dio acceso al servicio',
    remedy: 'Check the SMTP_OAUTH_ settings. A client secret or a refresh token may have expired',
  },
  mailbox_access: {
    fault: 'server',
    spanish: 'El servicio no tiene permiso para usar la cuenta de correo',
    remedy:
      'The token was issued but does not open the mailbox. In Microsoft 365, register the application with New-ServicePrincipal and give it the mailbox with Add-MailboxPermission',
  },
  sender: {
    fault: 'server',
    spanish: 'El servidor de correo no acepta al remitente del servicio',
    remedy: 'Set MAIL_FROM to an address that this account may send from',
  },
  quota: {
    fault: 'server',
    spanish: 'La cuenta de correo del servicio alcanzó su límite de envíos',
    remedy: "Wait for the account's quota to renew, or have the provider raise it",
  },
  busy: {
    fault: 'server',
    spanish: 'El servidor de correo no acepta mensajes por ahora',
    remedy: 'Wait. If it recurs, lower SMTP_CONNECTIONS: Microsoft 365 allows three in all',
  },
  disk: {
    fault: 'server',
    spanish: 'No se pudo guardar el mensaje en el disco',
    remedy: 'Check that DATA_DIR can be written and has room, or set SMTP_URL',
  },
  policy: {
    fault: 'likely server',
    address: true,
    spanish: 'El servidor de correo no permite este envío',
    remedy:
      "Check the account's quota, that it may send as MAIL_FROM, and that the server relays for it to this address",
  },
  recipient_refused: {
    fault: 'unknown',
    address: true,
    spanish: 'El servidor de correo rechazó la dirección',
    remedy: "Try another address. If all are refused, check the account's limits and its right to relay",
  },
  message_refused: {
    fault: 'unknown',
    address: true,
    spanish: 'El servidor de correo rechazó el mensaje',
    remedy:
      "Check the account's limits and permissions. Amazon SES needs MAIL_FROM verified, and in its sandbox the recipient too",
  },
  no_mailbox: {
    fault: 'final',
    address: true,
    spanish: 'La dirección no existe o ya no recibe correo. Corríjala o pida otra',
    remedy: "Check the recipient's address",
  },
  address_not_ascii: {
    fault: 'final',
    address: true,
    spanish:
      'El servidor de correo no admite direcciones con ñ o tildes antes de la @. Corríjala o pida otra',
    remedy: 'Use an address with plain ASCII before the @, or a server that offers SMTPUTF8',
  },
  content: {
    fault: 'final',
    spanish: 'El servidor de correo rechazó el tamaño o el contenido del mensaje',
    remedy: "Check the server's size limit and content filters",
  },
} satisfies Record<string, Explanation>;

export type Cause = keyof typeof EXPLANATIONS;

export const CAUSES: Record<Cause, Explanation> = EXPLANATIONS;
