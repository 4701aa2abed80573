import type { Config } from '../../platform/config/config.js';
import { codeOf, messageOf } from '../../platform/errors.js';
import { SECOND } from '../../platform/timing.js';
import { about, type Finding } from './finding.js';

const { ok, warn, fail } = about('PUBLIC_URL');
const SET_IT = 'Set PUBLIC_URL to the https address at which people reach the service';

/** What is wrong with the answer of the service at `url`, if anything. */
async function faultAt(url: string): Promise<string | undefined> {
  try {
    const answer = await fetch(`${url}/health/live`, {
      redirect: 'manual',
      signal: AbortSignal.timeout(5 * SECOND),
    });
    const text = await answer.text();
    if (!answer.ok) return `it answers ${answer.status}`;
    return text.includes('"status":"up"') ? undefined : 'something else answers';
  } catch (error) {
    return codeOf(error) ?? messageOf(error);
  }
}

export async function checkPublicUrl({ publicUrl, production }: Config): Promise<Finding> {
  if (!publicUrl)
    return (production ? fail : warn)('Not set, so links in messages work on this machine alone', SET_IT);

  // Only a warning, since many networks do not let a machine reach its own public address.
  const fault = await faultAt(publicUrl);
  if (fault)
    return warn(
      `The service is not reached at ${publicUrl} from here: ${fault}`,
      'Open it on a phone. If that fails too, check the service, the proxy, the name and its certificate',
    );
  const { protocol, hostname } = new URL(publicUrl);
  if (/^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname))
    return warn(`${publicUrl} works on this machine alone`, SET_IT);
  if (protocol === 'http:') return warn(`${publicUrl} sends passwords and links unencrypted`, SET_IT);
  return ok(`${publicUrl} reaches the service`);
}
