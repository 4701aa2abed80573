import createClient from 'openapi-fetch';
import type { components, paths } from '../../../generated/types.js';
import { counted } from './format.js';
import { fetchInTime } from './time-limit.js';

export type Schemas = components['schemas'];

/** Every script is one folder below the service's root, whatever path a proxy puts before that. */
export const ROOT = new URL('..', import.meta.url).href;

export const api = createClient<paths>({
  baseUrl: ROOT,
  fetch: fetchInTime,
  headers: { Prefer: 'errors=detailed', 'Accept-Language': 'es' },
});

/** Why something could not be done, in words for the person at the screen. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly code = 'unknown',
    readonly details: Schemas['FieldProblem'][] = [],
  ) {
    super(message);
  }
}

const WORDING: Record<string, string> = {
  invalid_credentials: 'El usuario o la contraseña no son correctos',
  code_required: 'Escriba el código de su aplicación, o uno de recuperación',
  invalid_token: 'Su sesión terminó. Inicie sesión e intente de nuevo',
  invalid_link: 'Este enlace ya se usó o caducó',
  already_registered: 'Ya hay una cuenta con este correo o este usuario',
  stale: 'No se guardó, porque alguien cambió estos datos mientras tanto. Revíselos e intente de nuevo',
  review_not_found: 'Esa revisión ya no está pendiente: alguien la resolvió, o la persona hizo otro cambio',
  overloaded: 'El servicio está muy ocupado. Espere un momento e intente de nuevo, sin cerrar esta página',
  idempotency_key_reused: 'Su cuenta ya se creó en el intento anterior. Inicie sesión',
};

export const asFailure = (error: unknown): Failure =>
  error instanceof Failure ? error : new Failure('Algo salió mal. Cargue la página de nuevo');

/** Sent with a change, so that the server refuses it if the screen showed an older version. */
export const ifMatch = (version: number): { 'If-Match': string } => ({ 'If-Match': `"${version}"` });

/** A request that gets no answer may still have arrived, so this never says that nothing was saved. */
const noAnswer = (): Failure =>
  new Failure(
    navigator.onLine
      ? 'Falló la conexión y no llegó la respuesta. Si hizo un cambio, vea si se guardó antes de repetirlo'
      : 'No hay conexión. Intente de nuevo cuando vuelva la señal',
    'no_answer',
  );

function tooManyTries(seconds: number): string {
  const minutes = Math.ceil(seconds / 60);
  const wait = minutes > 90 ? counted(Math.ceil(minutes / 60), 'hora') : counted(minutes, 'minuto');
  return `Demasiados intentos. Espere ${wait} e intente de nuevo`;
}

/** Resolves to the body of an answer, or throws a `Failure`. */
export async function call<T>(
  request: Promise<{ data?: T; error?: Schemas['ValidationErrorResponse']; response: Response }>,
): Promise<Exclude<T, string>> {
  const { data, error, response } = await request.catch(() => {
    throw noAnswer();
  });
  // A string would be a report as CSV, which the app never asks for.
  if (response.ok) return data as Exclude<T, string>;
  if (response.status === 408) throw new Failure('La señal se cortó durante el envío. Intente de nuevo');
  // A proxy's error page has no code.
  if (!error?.code) throw new Failure(`El servidor no pudo responder (${response.status}). Intente de nuevo`);
  const wait = Number(response.headers.get('Retry-After'));
  if (response.status === 429 && wait) throw new Failure(tooManyTries(wait), error.code);
  throw new Failure(WORDING[error.code] ?? error.error, error.code, error.details);
}
