import { describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { until } from '../../support/until.js';
import { person } from '../../support/client.js';
import { useService } from '../../support/world.js';

describe.each(['bcrypt', 'argon2id'])('with PASSWORD_HASH=%s', (scheme) => {
  const service = useService({ PASSWORD_HASH: scheme });
  const reasonOf = ({ headers }) =>
    service.logs.find((line) => line.requestId === headers.get('X-Request-Id')).reason;

  test("a committed duplicate is caught by the function's look-up (P0001)", async () => {
    const { login } = await service.signUp();
    const answer = await service.register(person({ usuarioLogin: login }));
    expect([answer.status, reasonOf(answer)]).toEqual([409, 'P0001']);
  });

  test('one that is not yet committed is caught by the unique index (23505)', async () => {
    const { id } = await service.signUp();
    const rival = new pg.Client(service.env.DATABASE_URL);
    await rival.connect();
    await rival.query(`BEGIN; UPDATE users SET login_key = 'rival' WHERE id = ${id}`);
    const pending = service.register(person({ usuarioLogin: 'Rival' }));
    // The link in the first user's mail may wait for the rival too.
    await until('the insert to wait', () =>
      service.count(`pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'
        AND query LIKE '%fn_register_user%'`),
    );
    await rival.query('COMMIT');
    await rival.end();
    const answer = await pending;
    expect([answer.status, answer.body.error, reasonOf(answer)]).toEqual([
      409,
      'Login o correo ya registrado',
      '23505',
    ]);
  });
});

describe('a duplicate', () => {
  const service = useService();

  test('costs no hash and no connection', async () => {
    const { login } = await service.signUp();
    await service.sql(
      `CREATE OR REPLACE FUNCTION fn_hash_password(p_digest text) RETURNS text LANGUAGE sql AS 'SELECT (1 / length(left(p_digest, 0)))::text'`,
    );
    const connections = `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()`;
    const pids = async () => (await service.sql(connections)).map(({ pid }) => pid);

    const used = await pids();
    for (let turn = 0; turn < 20; turn++)
      expect((await service.register(person({ usuarioLogin: login }))).status).toBe(409);
    expect(used).not.toEqual([]);
    expect(await pids()).toEqual(expect.arrayContaining(used));
    // The trap works: whoever does reach the hash fails.
    expect((await service.register(person())).status).toBe(500);
  });
});
