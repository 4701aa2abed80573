import { readdirSync } from 'node:fs';
import { packageFile } from '../platform/package-file.js';

/** The pages that links in mail open. */
export const VERIFY_PAGE = '/account/verify';
export const RESET_PAGE = '/account/reset';
export const RENEW_PAGE = '/account/renew';
export const PAPERS_PAGE = '/account/papers';

type Files = [path: string, file: string][];

/** One of the pages that scripts/build-web.js builds, served at each of `paths`, and the files that it loads. */
function builtPage(name: string, paths: string[]): Files {
  const built = packageFile(`dist/web/${name}`);
  return [
    ...paths.map((path): Files[0] => [path, `${built}.html`]),
    ...readdirSync(built).map((file): Files[0] => [`/${name}/${file}`, `${built}/${file}`]),
  ];
}

/** The docs page has only relative links, so these files also work on a static host. */
export const docsFiles = (): Files => [
  ...builtPage('docs', ['/docs']),
  ['/openapi.yaml', packageFile('openapi/register.yaml')],
  ['/openapi.json', packageFile('generated/openapi.json')],
];

export const siteFiles = (webApp: boolean): Map<string, string> =>
  new Map([
    ...docsFiles(),
    ...builtPage('account', [VERIFY_PAGE, RESET_PAGE, RENEW_PAGE, PAPERS_PAGE]),
    ...(webApp ? builtPage('app', ['/app']) : []),
  ]);
