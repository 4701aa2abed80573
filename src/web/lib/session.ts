import { api, asFailure, call, ROOT } from './api.js';
import { refresh } from './load.js';
import { go } from './route.js';
import { signIns } from './sign-ins.js';
import { createStore } from './store.js';

const KEY = `registro-token ${ROOT}`;

/** A browser may forbid storage. The session then lasts as long as the page. */
export function withStorage<T>(work: (storage: Storage) => T): T | null {
  try {
    return work(localStorage);
  } catch {
    return null;
  }
}

export const session = createStore({ token: withStorage((storage) => storage.getItem(KEY)), ended: false });

function takeToken(token: string | null): void {
  session.set({ token, ended: false });
  if (token) signIns.set(signIns.get() + 1);
}

export function setToken(token: string | null): void {
  withStorage((storage) => (token ? storage.setItem(KEY, token) : storage.removeItem(KEY)));
  takeToken(token);
}

export function forgetSession(): void {
  setToken(null);
  go('/');
}

/** The token leaves this device at once, whatever the connection. Resolves to whether the server ended it too. */
export function signOut(): Promise<boolean> {
  const headers = { Authorization: `Bearer ${session.get().token}` };
  forgetSession();
  return call(api.POST('/api/logout', { headers, keepalive: true })).then(
    () => true,
    (error) => asFailure(error).code === 'invalid_token',
  );
}

// Another tab has signed in or out.
addEventListener('storage', ({ key, newValue }) => {
  if (key !== KEY) return;
  takeToken(newValue);
  if (newValue) refresh();
});

api.use({
  onRequest({ request, schemaPath }) {
    const { token } = session.get();
    if (token && !['/api/login', '/api/register', '/api/logout'].includes(schemaPath))
      request.headers.set('Authorization', `Bearer ${token}`);
  },
  onResponse({ request, response }) {
    const { token } = session.get();
    if (response.status === 401 && request.headers.get('Authorization') === `Bearer ${token}`)
      session.set({ token, ended: true });
  },
});
