import { Failure } from './api.js';

/** Saves a file that was already fetched. A plain link to the API would not work, because it cannot send the token. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The name that the server gives to a download. */
export function fileNameOf({ headers }: Response): string | undefined {
  const header = headers.get('Content-Disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(header)?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/.exec(header)?.[1];
}

export function asDataUrl(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Failure('No se pudo leer el archivo. Elíjalo de nuevo'));
    reader.readAsDataURL(file);
  });
}

export const withoutDataPrefix = (dataUrl: string): string => dataUrl.slice(dataUrl.lastIndexOf(',') + 1);

export const asBase64 = (file: Blob): Promise<string> => asDataUrl(file).then(withoutDataPrefix);
