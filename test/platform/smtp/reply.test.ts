import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { failureOf } from '../../../src/platform/smtp/failure.js';
import { readReply } from '../../../src/platform/smtp/reply.js';

const SEEDED = { seed: 5321, numRuns: 500 };
const failureAt = (command, response) => failureOf({ code: 'EENVELOPE', command, response });
const words = fc
  .array(
    fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('5.1.1', 'user unknown', '\n550 5.1.1', '\0')),
  )
  .map((parts) => parts.join(' '));
const upTo = (max) => fc.integer({ min: 0, max });

test.each([
  ['RCPT TO', '550 5.1.1 <sender@example.com>: not in the relay table', 'no_mailbox'],
  ['RCPT TO', '550-5.1.1 First line\n550 5.1.1 second line', 'no_mailbox'],
  ['RCPT TO', '550 #5.1.2', 'no_mailbox'],
  ['RCPT TO', '556 5.1.10 null MX', 'no_mailbox'],
  ['RCPT TO', '550 5.2.1. Disabled', 'no_mailbox'],
  ['RCPT TO', '553 5.6.7 ASCII only', 'address_not_ascii'],
  ['DATA', '552 5.3.4 big', 'content'],
  ['DATA', '554 5.6.0 malformed', 'content'],
  ['DATA', '550 5.4.5 later', 'quota'],
  ['DATA', '554 5.2.0 no', 'policy'],
  ['DATA', '554 no such user', 'message_refused'],
  ['RCPT TO', '554 5.7.1 no', 'policy'],
  ['RCPT TO', '552 5.2.2 full', 'recipient_refused'],
  ['RCPT TO', '450 4.1.1 unverified', 'recipient_refused'],
  ['RCPT TO', '450 5.1.1 at odds', 'recipient_refused'],
  ['RCPT TO', '550 5.1.1.20 is listed', 'recipient_refused'],
  ['RCPT TO', '550 5.1.11 other', 'recipient_refused'],
  ['RCPT TO', '553 5.1.8 no such domain', 'sender'],
  ['RCPT TO', '530 5.7.0 log in first', 'login'],
  ['RCPT TO', '421 4.7.0 closing', 'busy'],
  ['MAIL FROM', '550 5.1.1 who are you', 'sender'],
  ['CONN', '554 5.1.1 go away', 'connection'],
])('at %s, %j means %s', (command, reply, reason) => {
  expect(failureAt(command, reply).reason).toBe(reason);
});

test('the codes that open a reply are read, whatever follows', () => {
  const parts = [fc.constantFrom(4, 5), upTo(59), upTo(999), upTo(999), fc.constantFrom(' ', '-'), words];
  fc.assert(
    fc.property(...parts, (kind, rest, subject, detail, joint, text) => {
      const [code, status] = [kind * 100 + rest, `${kind}.${subject}.${detail}`];
      expect(readReply(`${code}${joint}${status} ${text}`)).toEqual({ code, status });
    }),
    SEEDED,
  );
});

test('words never make a refusal final, and any reply gives a short line that Postgres can store', () => {
  const opening = fc.constantFrom('550 no', '554 5.7.1', '451 4.3.0', '550 5.4.5', 'garbage');
  fc.assert(
    fc.property(fc.constantFrom('RCPT TO', 'DATA'), opening, words, (command, start, text) => {
      const { fault, reason, message } = failureAt(command, `${start} ${text.repeat(9)}`);
      expect(fault).not.toBe('final');
      expect(reason).toBe(failureAt(command, start).reason);
      expect(message).toMatch(/^\P{C}{1,400}$/u);
    }),
    SEEDED,
  );
});

test("a link's token that a filter quotes is not kept", () => {
  const { message } = failureAt('DATA', '554 5.7.1 URL https://example.com/reset#token=s3cret is listed');
  expect(message).toBe('554 5.7.1 URL https://example.com/reset#token=… is listed');
});
