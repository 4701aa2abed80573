import { readdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '../config/config.js';
import { privateFolder } from '../data-dir.js';
import { messageOf } from '../errors.js';
import { compose } from './compose.js';
import { SendFailure } from './failure.js';
import type { Mailer } from './mailer.js';

export const mailFolderOf = ({ dataDir }: Config): string => join(dataDir, 'mail');

/** The ids of the messages that were written to files. */
export async function listFiledIds(config: Config): Promise<string[]> {
  const names = await readdir(mailFolderOf(config)).catch(() => []);
  return names.flatMap((name) => /^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\.eml$/.exec(name)?.[1] ?? []);
}

export function createFileMailer(config: Config): Mailer {
  return {
    async send(message) {
      try {
        const path = join(await privateFolder(mailFolderOf(config)), `${message.id}.eml`);
        await writeFile(`${path}.part`, compose(message, config).raw, { mode: 0o600 });
        await rename(`${path}.part`, path);
        return path;
      } catch (error) {
        throw new SendFailure('disk', messageOf(error));
      }
    },
    close: () => undefined,
  };
}
