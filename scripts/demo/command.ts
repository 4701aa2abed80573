import { type Options, runRegistro } from '../../test/support/registro.js';
import { newPassword, type Visitor } from './client.js';

/** Runs `registro`, and gives what it printed. */
export async function command(options: Options, line: string, input?: string): Promise<string> {
  const { code, stdout, stderr } = await runRegistro(line.split(' '), { ...options, input });
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

export async function createAdmin(options: Options): Promise<Visitor> {
  const password = newPassword();
  await command(
    options,
    'create-admin --login admin --email admin@example.com --first-name Andrea --last-name Quej',
    password,
  );
  return { role: 'administrator', login: 'admin', password };
}
