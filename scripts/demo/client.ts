import { randomBytes } from 'node:crypto';
import type { Schemas } from '../../src/contract/types.js';

/** Calls the API as one person, and throws at a refusal. */
export type Call = <T>(method: string, path: string, body?: object) => Promise<T>;

export interface Visitor {
  role: string;
  login: string;
  password: string;
}

export const newPassword = (): string => randomBytes(6).toString('hex');

export function callsAs(url: string, token?: string): Call {
  return async <T>(method: string, path: string, body?: object) => {
    const headers = {
      'Content-Type': 'application/json',
      ...(token && { Authorization: `Bearer ${token}` }),
    };
    const response = await fetch(`${url}/api${path}`, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${text}`);
    return (text && JSON.parse(text)) as T;
  };
}

export const tokenOf = (link: { url: string }): string | null =>
  new URLSearchParams(new URL(link.url).hash.slice(1)).get('token');

export async function logIn(url: string, { login, password }: Visitor): Promise<Call> {
  const body = { usuario_login: login, usuario_password: password };
  return callsAs(url, (await callsAs(url)<Schemas['Session']>('POST', '/login', body)).token);
}

export interface Account {
  id: number;
  password: string;
  call: Call;
}

export async function register(
  url: string,
  login: string,
  form: Schemas['InviteUserRequest'],
): Promise<Account> {
  const password = newPassword();
  const body = {
    ...form,
    usuarioCorreo: form.usuarioCorreo ?? `${login}@example.com`,
    usuarioLogin: login,
    usuarioPassword: password,
  };
  const { user, token } = await callsAs(url)<Schemas['Session']>('POST', '/register', body);
  return { id: user.usuario_id, password, call: callsAs(url, token) };
}
