import { afterEach, beforeAll, expect } from '@jest/globals';
import { license } from './client.js';
import { useOffice } from './office.js';
import { until } from './until.js';
import { connectWhatsapp, startWhatsapp } from './whatsapp.js';

/** `useOffice`, with WhatsApp on against the mock in `office.meta`. No test may break one of Meta's rules. */
export function useWhatsappOffice() {
  const office = useOffice({ ORGANIZATION_NAME: 'Flota Quiché' });
  let [meta, nextNumber] = [undefined, 55550100];
  afterEach(() => {
    meta.refusals.clear();
    meta.beforeAnswer = undefined;
    expect(meta.violations).toEqual([]);
  });

  beforeAll(async () => {
    meta = await startWhatsapp(office.cleanup);
    await office.stop();
    Object.assign(office, await office.start(meta.env));
    await connectWhatsapp(meta, office.url);
    const messagesOf = async ({ id }) =>
      (await office.admin.call('GET', `/api/users/${id}/messages`)).body.mensajes;
    Object.assign(office, {
      meta,
      messagesOf,
      newNumber: () => `+502${nextNumber++}`,
      /** Someone with no address, who has consented through the office. */
      async hire(expiry, { number = office.newNumber(), ...fields } = {}) {
        const { status, body } = await office.admin.call('POST', '/api/users', {
          ...{ usuarioNombre: 'Mateo', usuarioApellido: 'Tzoc', departamentoId: 5 },
          ...{ usuarioCelular: number.slice(4), aceptaWhatsapp: true },
          ...license(expiry),
          ...fields,
        });
        expect([status, body.error]).toEqual([201, undefined]);
        return { id: body.usuario_id, number, licenseId: body.licencias[0]?.licencia_id };
      },
      chat: ({ number }, nth = 1) => until(`message ${nth} to ${number}`, () => meta.to(number)[nth - 1]),
      /** Waits until the person's latest WhatsApp message has these fields. */
      latestIs: (person, fields) =>
        until(JSON.stringify(fields), async () => {
          const latest = (await messagesOf(person)).find(({ canal }) => canal === 'whatsapp');
          return expect.objectContaining(fields).asymmetricMatch(latest ?? {}) && latest;
        }),
      status: async () => (await office.admin.call('GET', '/api/mail/status')).body.whatsapp,
    });
  });
  return office;
}
