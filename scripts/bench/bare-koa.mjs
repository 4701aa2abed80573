// The least that a read can cost: Koa, and one prepared query by key.
import Koa from 'koa';
import pg from 'pg';

const [port, connectionString] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString, max: 8 }).on('error', () => undefined);
const text = 'SELECT id, login, email, first_name, last_name, department_id, phone FROM users WHERE id = $1';

new Koa()
  .use(async (ctx) => (ctx.body = (await pool.query({ name: 'user', text, values: [1] })).rows[0]))
  .listen(port, '127.0.0.1', () => process.send('ready'));
