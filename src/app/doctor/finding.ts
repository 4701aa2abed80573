import { messageOf } from '../../platform/errors.js';

export interface Finding {
  /** `fail` means that the service could not do its job. */
  level: 'ok' | 'warn' | 'fail';
  topic: string;
  text: string;
  remedy?: string;
}

/** Makes the findings of one topic. A warning or a failure must say what to do about it. */
export function about(topic: string): {
  ok: (text: string) => Finding;
  warn: (text: string, remedy: string) => Finding;
  fail: (text: string, remedy: string) => Finding;
} {
  return {
    ok: (text) => ({ level: 'ok', topic, text }),
    warn: (text, remedy) => ({ level: 'warn', topic, text, remedy }),
    fail: (text, remedy) => ({ level: 'fail', topic, text, remedy }),
  };
}

/** A check that breaks is a finding too, so that the others are still made. */
export async function attempt(topic: string, check: () => Promise<Finding | Finding[]>): Promise<Finding[]> {
  try {
    return [await check()].flat();
  } catch (error) {
    return [
      about(topic).fail(`Cannot be checked: ${messageOf(error)}`, 'Mend that, and run the doctor again'),
    ];
  }
}
