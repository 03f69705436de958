/** Rewrites manuals/<name>/editions.json. Every edition must be at hand: `trueman fetch --all-editions` gets them. */
import { readdirSync, writeFileSync } from 'node:fs';
import { reportFailure, withDiagnostics } from '../extractor/cli/output.ts';
import { EDITIONS_FILE, editionsTable } from '../extractor/editions/table.ts';
import { packagePath } from '../extractor/files/package-root.ts';
import type { Manual } from '../extractor/link/manual.ts';
import { linkSources } from '../extractor/pipeline/load.ts';
import { editionsAtHand } from '../extractor/sources/resolve.ts';
import { type Diagnostics, TruemanError } from '../extractor/tree/diagnostics.ts';

async function writeTable(name: string, diagnostics: Diagnostics): Promise<void> {
  const sources = await editionsAtHand(name, { diagnostics });
  const known = sources[0]?.config.upstream?.editions.length;
  if (sources.length !== known)
    throw new TruemanError('source-unavailable', `some editions of ${name} are not at hand`);
  const editions: Manual[] = [];
  for (const source of sources) editions.push(...(await linkSources([source], diagnostics)));
  writeFileSync(
    packagePath('manuals', name, EDITIONS_FILE),
    `${JSON.stringify(editionsTable(editions), undefined, 2)}\n`,
  );
}

await withDiagnostics(async (diagnostics) => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(packagePath('manuals'));
  for (const name of names) await writeTable(name, diagnostics);
}).catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
