// How each SDK is made and run. docs/sdks.md shows the same commands.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { need } from '../../support/programs.js';
import { goTool, needGo, needPython, pythonTool } from '../../support/tools.js';

export interface Language {
  need?: () => void;
  /** Installs the generator, and resolves to a folder for the PATH. */
  install?: () => Promise<string>;
  /** Run in a folder that holds register.yaml and the files of clients/<language>. */
  commands: string[];
  /** The names of the generated models. */
  models: (folder: string) => Promise<string[]>;
}

const matches = async (file: string, pattern: RegExp): Promise<string[]> =>
  (await readFile(file, 'utf8')).match(pattern) ?? [];

export const GENERATE_TYPESCRIPT = 'npx openapi-typescript register.yaml --output registro.d.ts';

export const LANGUAGES: Record<string, Language> = {
  typescript: {
    commands: [
      'npm init --yes --init-type=module',
      'npm install openapi-fetch@0.17.0 openapi-typescript@7.13.0 typescript@5.9.3 @types/node@20.19.43',
      GENERATE_TYPESCRIPT,
      'npx tsc --strict --module nodenext main.ts events.ts',
      'node main.js',
    ],
    models: (folder) => matches(join(folder, 'registro.d.ts'), /(?<=components\["schemas"\]\[")\w+/g),
  },
  python: {
    need: needPython,
    install: () => pythonTool('openapi-python-client==0.29.1', 'mypy==2.5.0'),
    commands: [
      'openapi-python-client generate --path register.yaml --meta none --output-path registro --fail-on-warning',
      'mypy --follow-imports=silent main.py',
      'python main.py',
    ],
    models: (folder) => matches(join(folder, 'registro/models/__init__.py'), /(?<=import )\w+/g),
  },
  go: {
    need: needGo,
    install: () => goTool('github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0'),
    commands: [
      'go mod init example',
      'mkdir registro',
      'oapi-codegen -generate types,client -package registro -o registro/client.go register.yaml',
      'go get github.com/oapi-codegen/runtime@v1.9.1',
      'go mod tidy',
      'go run .',
    ],
    // The models end where the client's own types begin.
    models: (folder) => matches(join(folder, 'registro/client.go'), /(?<=^type )\w+(?=.*^type Client )/gms),
  },
  java: {
    need() {
      need('a JDK, 11 or later', 'javac', '--version');
      need('Maven', 'mvn', '--version');
    },
    commands: [
      'mvn -B org.apache.maven.plugins:maven-dependency-plugin:3.3.0:copy -Dartifact=org.openapitools:openapi-generator-cli:7.27.0 -DoutputDirectory=.',
      'java -jar openapi-generator-cli-7.27.0.jar generate -i register.yaml -g java --library native -o registro',
      'mvn -B -f registro compile dependency:copy-dependencies',
      'java -Dfile.encoding=UTF-8 -cp registro/target/classes:registro/target/dependency/* Main.java',
    ],
    models: (folder) => readdir(join(folder, 'registro/src/main/java/org/openapitools/client/model')),
  },
};
