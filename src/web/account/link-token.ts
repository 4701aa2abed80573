import { asFailure } from '../lib/api.js';

export const token = new URLSearchParams(location.hash.slice(1)).get('token') ?? '';

export const INCOMPLETE = 'El enlace está incompleto. Ábralo de nuevo desde el mensaje.';

/** Resolves to null if the link does not work. A failed form reads again, so a link that expires meanwhile is noticed. */
export async function unlessDead<T>(read: () => Promise<T>): Promise<T | null> {
  if (!token) return null;
  return read().catch((error) => {
    if (!['invalid_link', 'invalid_input'].includes(asFailure(error).code)) throw error;
    return null;
  });
}
