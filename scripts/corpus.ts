/**
 * Gets every edition of the bundled manuals, or of the `manual.yaml` files given, into `.corpus`. Downloads
 * stay in trueman's cache, so a run that broke off loses nothing. The corpus appears whole or not at all.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { log, reportFailure, withDiagnostics } from '../extractor/cli/output.ts';
import { CopiesAtHand } from '../extractor/sources/at-hand.ts';
import { storeEntry } from '../extractor/sources/cache.ts';
import { bundledConfigFiles, describe } from '../extractor/sources/project.ts';
import { Remote } from '../extractor/sources/remote.ts';
import { type Diagnostics, TruemanError } from '../extractor/tree/diagnostics.ts';

async function getCorpus(configFiles: string[], folder: string, diagnostics: Diagnostics): Promise<void> {
  const machine = { cwd: process.cwd(), env: process.env, diagnostics };
  const remote = new Remote(machine, log);
  const files = new Map<string, Buffer>();
  for (const manual of configFiles.map((file) => describe(resolve(file), diagnostics))) {
    const { upstream } = manual.config;
    if (!upstream) continue;
    const copies = new CopiesAtHand(manual, upstream, machine);
    for (const edition of upstream.editions) {
      const failure = copies.inCache(edition) ? undefined : (await remote.release(copies, edition)).failure;
      if (failure)
        throw new TruemanError('source-unavailable', `no corpus, for want of ${edition.release}: ${failure}`);
      const entry = copies.releaseEntry(edition);
      for (const found of readdirSync(entry, { recursive: true, withFileTypes: true })) {
        const path = join(found.parentPath, found.name);
        if (found.isFile()) files.set(join(edition.release, relative(entry, path)), readFileSync(path));
      }
    }
  }
  storeEntry(folder, files);
  log(`${files.size} files are in ${folder}`);
}

const given = process.argv.slice(2);
await withDiagnostics((diagnostics) =>
  getCorpus(given.length > 0 ? given : bundledConfigFiles(), resolve('.corpus'), diagnostics),
).catch((error) => {
  process.exitCode = reportFailure(error);
});
