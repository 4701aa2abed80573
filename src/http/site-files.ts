import { packageFile } from '../platform/package-file.js';

const own = (name: string): string => packageFile(`src/web/${name}`);
const renderer = (name: string): string => packageFile(`dist/renderer/${name}`);

/** The docs site, by path. Its links are relative, so it also works as static files. */
export const DOCS_FILES = new Map([
  ['/docs', own('docs.html')],
  ['/docs/start.js', own('docs.js')],
  ['/docs/swagger-ui.js', renderer('swagger-ui-bundle.js')],
  ['/docs/swagger-ui.css', renderer('swagger-ui.css')],
  ['/openapi.yaml', packageFile('openapi/register.yaml')],
  ['/openapi.json', packageFile('generated/openapi.json')],
]);

/** The pages that links in mail open. */
export const VERIFY_PAGE = '/account/verify';
export const RESET_PAGE = '/account/reset';
export const RENEW_PAGE = '/account/renew';

export const SITE_FILES = new Map([
  ...DOCS_FILES,
  [VERIFY_PAGE, own('verify.html')],
  [RESET_PAGE, own('reset.html')],
  ['/account/form.js', own('form.js')],
  ['/account/form.css', own('form.css')],
]);
