import type { Whatsapp } from '../../test/support/whatsapp.js';

/** Most messages are then read, some only delivered, and a number that ends in 13 is not on WhatsApp. */
export function actAsPhones(mock: Whatsapp): void {
  mock.beforeAnswer = (message) => {
    const reported = message.to.endsWith('13')
      ? mock.report(message, 'failed', 131026)
      : mock.report(message, /[0-2]$/.test(message.to) ? 'delivered' : 'read');
    // The service may be stopping.
    return reported.catch(() => undefined);
  };
}
