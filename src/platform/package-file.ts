import { fileURLToPath } from 'node:url';

/** A path from the package's root, which is as far from `src/platform` as from `dist/platform`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
