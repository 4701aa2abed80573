// A phone stores a photo as its sensor lay, and notes in the EXIF data how to turn it upright.

const EXIF = 'Exif\0\0';
const ORIENTATION = 0x112;
const ENTRY_BYTES = 12;
/** The keys are EXIF orientations. The missing ones are upright, or mirror images, which a rear camera does not make. */
const QUARTER_TURNS: Record<number, number> = { 6: 1, 3: 2, 8: 3 };

/** How many clockwise quarter turns the photo in a data URL asks for. */
export function quarterTurnsOf(dataUrl: string): number {
  // EXIF data comes early in the file, and has 64 kB at most.
  const start = dataUrl.indexOf(',') + 1;
  const head = atob(dataUrl.slice(start, start + 128_000));
  if (!head.includes(EXIF)) return 0;

  const tiff = head.slice(head.indexOf(EXIF) + EXIF.length);
  const view = new DataView(Uint8Array.from(tiff, (byte) => byte.charCodeAt(0)).buffer);
  const littleEndian = tiff.startsWith('II');
  try {
    const directory = view.getUint32(4, littleEndian);
    for (let index = 0; index < view.getUint16(directory, littleEndian); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (view.getUint16(entry, littleEndian) === ORIENTATION)
        return QUARTER_TURNS[view.getUint16(entry + 8, littleEndian)] ?? 0;
    }
  } catch {
    // The data is cut short, and the photo is still worth sending.
  }
  return 0;
}
