import { Failure } from './api.js';
import { asDataUrl } from './files.js';
import { quarterTurnsOf } from './photo-turns.js';

/** This many characters of base64 hold 300 kB. */
const MOST_CHARACTERS = 400_000;
const LONGEST_SIDE = 1600;

/** Chrome turns pictures upright by itself from version 81, and says so in this style. */
const turnsByItself = (): boolean => getComputedStyle(document.body).imageOrientation === 'from-image';

/**
 * The picture as a small, upright JPEG, in a data URL. Only its pixels are drawn on the canvas, so the EXIF data, with the
 * place where it was taken, stays behind.
 */
async function shrink(file: Blob): Promise<string> {
  const src = await asDataUrl(file);
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const turns = turnsByItself() ? 0 : quarterTurnsOf(src);
  const canvas = document.createElement('canvas');
  for (let scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height)); ; scale *= 0.85) {
    const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
    [canvas.width, canvas.height] = turns % 2 ? [height, width] : [width, height];
    const pen = canvas.getContext('2d')!;
    // JPEG would make what is transparent black.
    Object.assign(pen, { fillStyle: '#fff', imageSmoothingQuality: 'high' });
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.translate(canvas.width / 2, canvas.height / 2);
    pen.rotate((turns * Math.PI) / 2);
    pen.drawImage(image, -width / 2, -height / 2, width, height);
    const url = canvas.toDataURL('image/jpeg', 0.8);
    if (url.length <= MOST_CHARACTERS) return url;
  }
}

const UNREADABLE = 'No se pudo abrir como foto. Tome otra, o elija una en JPEG, PNG o WebP';
const shrunk = new WeakMap<Blob, Promise<string>>();

/** Caches the result, so that the preview and the request do not each shrink the photo. */
export function smallPhoto(file: Blob): Promise<string> {
  const photo =
    shrunk.get(file) ??
    shrink(file).catch(() => {
      throw new Failure(UNREADABLE, 'invalid_input', [{ field: 'foto', message: UNREADABLE }]);
    });
  shrunk.set(file, photo);
  return photo;
}
