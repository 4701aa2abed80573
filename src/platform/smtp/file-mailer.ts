import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import type { Config } from '../config/config.js';
import { privateFolder } from '../data-dir.js';
import { messageOf } from '../errors.js';
import { SendFailure } from './failure.js';
import { envelop, type Mailer } from './mailer.js';

export const mailFolderOf = ({ dataDir }: Config): string => join(dataDir, 'mail');

export function createFileMailer(config: Config): Mailer {
  const transport = createTransport({ streamTransport: true, newline: 'windows' });
  return {
    async send(message) {
      try {
        const path = join(await privateFolder(mailFolderOf(config)), `${message.id}.eml`);
        const composed = await transport.sendMail(envelop(message, config));
        await writeFile(`${path}.part`, composed.message, { mode: 0o600 });
        await rename(`${path}.part`, path);
        return path;
      } catch (error) {
        throw new SendFailure('disk', messageOf(error));
      }
    },
    close: () => undefined,
  };
}
