import { Failure } from './api.js';
import { asDataUrl } from './files.js';

/** 300 kB, in base64. */
const MOST_CHARACTERS = 400_000;
const LONGEST_SIDE = 1600;

/**
 * The picture as a small JPEG, in a data URL. Only its pixels are drawn on the canvas, so the EXIF data, with the
 * place where it was taken, stays behind. An `<img>` has already turned it upright.
 */
async function shrink(file: Blob): Promise<string> {
  const image = Object.assign(new Image(), { src: await asDataUrl(file) });
  await image.decode();
  const canvas = document.createElement('canvas');
  for (let scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height)); ; scale *= 0.85) {
    [canvas.width, canvas.height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
    const pen = canvas.getContext('2d')!;
    // JPEG would make what is transparent black.
    Object.assign(pen, { fillStyle: '#fff', imageSmoothingQuality: 'high' });
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(image, 0, 0, canvas.width, canvas.height);
    const url = canvas.toDataURL('image/jpeg', 0.8);
    if (url.length <= MOST_CHARACTERS) return url;
  }
}

const UNREADABLE = 'No se pudo abrir como foto. Tome otra, o elija una en JPEG, PNG o WebP';
const shrunk = new WeakMap<Blob, Promise<string>>();

/** The preview and the request share one shrinking. */
export function smallPhoto(file: Blob): Promise<string> {
  const photo =
    shrunk.get(file) ??
    shrink(file).catch(() => {
      throw new Failure(UNREADABLE, 'invalid_input', [{ field: 'foto', message: UNREADABLE }]);
    });
  shrunk.set(file, photo);
  return photo;
}
