// Checks the service's tokens with libraries that share no code with it, from its public keys alone.
import assert from 'node:assert/strict';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { check } from '../../support/check.js';
import { attempt, run } from '../../support/programs.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { signUp, startService } from '../../support/service.js';
import { needGo, needPython, pythonTool } from '../../support/tools.js';

/** Each resolves to a command that takes the keys' address and a token, and prints the token's login. */
const VERIFIERS: Record<string, (cwd: string) => Promise<string[]>> = {
  PyJWT: async () => [join(await pythonTool('pyjwt[crypto]==2.10.1'), 'python'), 'verify.py'],
  async 'go-jose'(cwd) {
    await run('go', ['mod', 'init', 'verify'], { cwd });
    await run('go', ['get', 'github.com/go-jose/go-jose/v4@v4.0.5'], { cwd });
    await run('go', ['build', '-o', 'verify'], { cwd });
    return [join(cwd, 'verify')];
  },
};

needPython();
needGo();
await withCleanup(async (cleanup) => {
  const { url } = await startService(cleanup, { JWT_ALGORITHM: 'ES256' });
  const [ana, luis] = [(await signUp(url, 'ana')).token, (await signUp(url, 'luis')).token];
  const forged = [...luis.split('.').slice(0, 2), ana.split('.')[2]].join('.');
  const cwd = await temporaryFolder(cleanup);
  await cp('test/system/tokens/verifiers', cwd, { recursive: true });

  for (const [name, prepare] of Object.entries(VERIFIERS)) {
    await check(`${name} accepts a token, and refuses one with another's signature`, async () => {
      const [command = '', ...args] = [...(await prepare(cwd)), `${url}/.well-known/jwks.json`];
      assert.equal((await run(command, [...args, ana], { cwd })).trim(), 'ana');
      const refused = await attempt(command, [...args, forged], { cwd });
      assert.notEqual(refused.code, 0);
      assert.match(refused.output, /Signature verification failed|error in cryptographic primitive/);
    });
  }
});
