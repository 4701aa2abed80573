import { dialable, isSamePhone, whatsAppLink } from '../../src/web/lib/phone.js';

test.each([
  ['5555 0142', '+50255550142'],
  ['(502) 5555-0142', '+50255550142'],
  ['00502 55550142', '+50255550142'],
  ['5555-0142 / 5555-0143', '+50255550142'],
  ['Cel. 55550142 55550143', '+50255550142'],
  ['+1 (202) 555-0142', '+12025550142'],
  ['202 555 0142', '2025550142'],
  ['no tiene', undefined],
  ['123', undefined],
])('%s is dialed as %s', (typed, number) => expect(dialable(typed)).toBe(number));

test('WhatsApp gets only a number whose country is known, and the message as text', () => {
  expect(whatsAppLink('+50255550142', '¿Sí & no?')).toBe(
    'https://wa.me/50255550142?text=%C2%BFS%C3%AD%20%26%20no%3F',
  );
  expect(whatsAppLink('2025550142', 'Hola')).toBeUndefined();
});

test("a number is the same with other spaces or with Guatemala's prefix", () => {
  const typed = ['55550142', '+502 5555-0142', '00502 55550142', '5555 0143', '+503 5555 0142', ''];
  expect(
    ['5555 0142 / 2222 3333', '2222 3333 / 5555 0142'].map((one) => isSamePhone(one, '5555 0142')),
  ).toEqual([true, false]);
  expect(typed.filter((one) => isSamePhone(one, '5555 0142'))).toEqual(typed.slice(0, 3));
});
