import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

// MongoDB does not start on the files of another major version, so a change of image must bring a new volume.
test(`MongoDB's volume is named for the version of its image`, () => {
  const { services, volumes } = parse(readFileSync('compose.yaml', 'utf8'));
  const volume = `mongodb-${/^mongo:(\d+)/.exec(services.mongodb.image)[1]}`;
  expect(services.mongodb.volumes).toEqual([`${volume}:/data/db`]);
  expect(volumes).toHaveProperty(volume);
});
