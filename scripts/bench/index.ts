// npm run bench [-- part...]. docs/performance.md has the method and the current figures.
import { availableParallelism, cpus } from 'node:os';
import { withCleanup } from '../../test/support/scratch.js';
import { benchBackup } from './backup.js';
import { benchDownloads } from './downloads.js';
import { benchImport } from './import.js';
import { benchMemory } from './memory.js';
import { benchMonth } from './month.js';
import { benchPack } from './pack.js';
import { benchIdle, benchReads } from './reads.js';
import { benchMorning, benchReminders } from './reminders.js';
import { createRig, type Rig } from './rig.js';
import { benchScale } from './scale.js';
import { benchSheet } from './sheet.js';
import { benchSignUps } from './sign-ups.js';
import { benchStall } from './stall.js';
import { benchUploads } from './uploads.js';

const PARTS: Record<string, (rig: Rig) => Promise<void>> = {
  'sign-ups': benchSignUps,
  reads: benchReads,
  idle: benchIdle,
  reminders: benchReminders,
  scale: benchScale,
  morning: benchMorning,
  stall: benchStall,
  memory: benchMemory,
  import: benchImport,
  sheet: benchSheet,
  month: benchMonth,
  downloads: benchDownloads,
  pack: benchPack,
  uploads: benchUploads,
  backup: benchBackup,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of chosen) {
  const part = PARTS[name];
  if (!part) throw new Error(`No part is named ${name}: choose from ${Object.keys(PARTS).join(', ')}`);
  console.log(`\n## ${name}`);
  await withCleanup(async (cleanup) => part(await createRig(cleanup)));
}
