// npm run demo
import { Cleanup } from '../../src/platform/cleanup.js';
import { freePort } from '../../src/platform/listen.js';
import { startDemo } from './demo.js';
import { startInbox } from './inbox.js';
import { DRIVERS } from './people.js';

const cleanup = new Cleanup();
const signal = new Promise((resolve) => {
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, resolve);
});

try {
  console.log(`Starting a throwaway copy with some ${DRIVERS} invented drivers and a year of their history…`);
  const PORT = process.env.PORT || String(await freePort(3000));
  const { url, visitors, smtp, whatsapp } = await startDemo(cleanup, { PORT }, { hasPapers: true });
  console.log(
    `\nThe app:   ${url}/app\nMessages:  ${await startInbox(cleanup, smtp, whatsapp)}\nThe API:   ${url}/docs\n`,
  );
  for (const { role, login, password } of visitors)
    console.log(`${role.padEnd(14)} login: ${login.padEnd(12)} password: ${password}`);
  console.log('\nCtrl-C stops it, and deletes everything.');
  await signal;
} finally {
  await cleanup.run();
}
