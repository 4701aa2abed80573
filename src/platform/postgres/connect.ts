import pg from 'pg';
import { codeOf, messageOf, Refusal } from '../errors.js';

const REMEDIES: [RegExp, string][] = [
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/,
    "Add sslrootcert= with the file of your provider's certificate authority, or sslmode=no-verify to encrypt unchecked",
  ],
  [/ALTNAME_INVALID/, 'Use the name on the certificate, or sslmode=verify-ca with sslrootcert'],
  [/no encryption|SSL off|SSL.* required|is insecure/i, 'Add sslmode=require'],
  [/does not support SSL/, 'Turn TLS on at the server, or use sslmode=disable'],
];

export interface PostgresOptions extends pg.ClientConfig {
  /** DATA_DIR, if this is the embedded Postgres. */
  embeddedIn?: string;
}

/** Runs `work` on a connection of its own. A failure becomes one line, with its remedy if one is known. */
export async function withClient<T>(
  options: PostgresOptions,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client(options).on('error', () => undefined);
  try {
    await client.connect();
    return await work(client);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const remedy = REMEDIES.find(([sign]) => sign.test(`${codeOf(error)} ${messageOf(error)}`))?.[1];
    const server = options.embeddedIn
      ? `the embedded Postgres in ${options.embeddedIn}`
      : 'Postgres (DATABASE_URL)';
    throw new Refusal(`Cannot use ${server}: ${messageOf(error)}${remedy ? `. ${remedy}` : ''}`);
  } finally {
    await client.end();
  }
}
