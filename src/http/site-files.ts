import { readdirSync } from 'node:fs';
import { packageFile } from '../platform/package-file.js';

/** The pages that links in mail open. */
export const VERIFY_PAGE = '/account/verify';
export const RESET_PAGE = '/account/reset';
export const RENEW_PAGE = '/account/renew';
export const PAPERS_PAGE = '/account/papers';

type Files = [path: string, file: string][];

/** A part that scripts/build-web.js has made: its page at each of `paths`, and the files that the page loads. */
function part(name: string, paths: string[]): Files {
  const built = packageFile(`dist/web/${name}`);
  return [
    ...paths.map((path): Files[0] => [path, `${built}.html`]),
    ...readdirSync(built).map((file): Files[0] => [`/${name}/${file}`, `${built}/${file}`]),
  ];
}

/** Its links are relative, so it also works as static files. */
export const docsFiles = (): Files => [
  ...part('docs', ['/docs']),
  ['/openapi.yaml', packageFile('openapi/register.yaml')],
  ['/openapi.json', packageFile('generated/openapi.json')],
];

export const siteFiles = (webApp: boolean): Map<string, string> =>
  new Map([
    ...docsFiles(),
    ...part('account', [VERIFY_PAGE, RESET_PAGE, RENEW_PAGE, PAPERS_PAGE]),
    ...(webApp ? part('app', ['/app']) : []),
  ]);
