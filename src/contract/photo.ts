import { type Fault, fault } from './faults.js';
import { isBase64 } from './formats.js';

const MOST_BYTES = 2 * 1024 * 1024;
const MOST_BYTES_IN_ALL = 5 * 1024 * 1024;

type PhotoFormat = 'jpeg' | 'png' | 'webp';

/** Judged by the first bytes. The server never decodes a picture, and never serves one as a page. */
function photoFormatOf(base64: string): PhotoFormat | undefined {
  const start = Buffer.from(base64.slice(0, 24), 'base64').toString('latin1');
  if (start.startsWith('\xFF\xD8\xFF')) return 'jpeg';
  if (start.startsWith('\x89PNG\r\n\x1A\n')) return 'png';
  return /^RIFF.{4}WEBPVP8/s.test(start) ? 'webp' : undefined;
}

export function faultOfPhoto(text: string): Fault | undefined {
  if (!isBase64(text))
    return fault(
      'invalid_format',
      'must be plain base64, without line breaks or a "data:" prefix',
      'No se pudo leer la foto',
    );
  if (Buffer.byteLength(text, 'base64') > MOST_BYTES)
    return fault('too_long', 'must be at most 2 MB', 'La foto pesa más de 2 MB');
  if (photoFormatOf(text)) return undefined;
  return fault('invalid_image', 'must be a JPEG, PNG or WebP picture', 'Debe ser una foto JPEG, PNG o WebP');
}

export function fileFormatOf(base64: string): PhotoFormat | 'pdf' | undefined {
  const isPdf = Buffer.from(base64.slice(0, 8), 'base64').toString('latin1').startsWith('%PDF-');
  return isPdf ? 'pdf' : photoFormatOf(base64);
}

export function faultOfFiles(files: string[]): Fault | undefined {
  if (!files.every(isBase64))
    return fault(
      'invalid_format',
      'must each be plain base64, without line breaks or a "data:" prefix',
      'No se pudo leer un archivo',
    );
  if (files.reduce((bytes, file) => bytes + Buffer.byteLength(file, 'base64'), 0) > MOST_BYTES_IN_ALL)
    return fault('too_long', 'must be at most 5 MB in all', 'Los archivos pesan más de 5 MB en total');
  if (files.every(fileFormatOf)) return undefined;
  return fault(
    'invalid_file',
    'must each be a JPEG, PNG or WebP picture or a PDF',
    'Cada archivo debe ser una foto JPEG, PNG o WebP, o un PDF',
  );
}
