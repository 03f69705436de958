import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { type BuildSettings, buildManuals } from '../pipeline/build.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { describeFailures, hasFailures, summaryLine } from '../verify/index.ts';
import type { Report } from '../verify/result.ts';
import { exitOnSignals, log, withDiagnostics } from './output.ts';

export interface BuildFlags {
  out: string;
  base: string;
  verify: boolean;
  editions: boolean;
  shell?: string[];
  sandbox: boolean;
  force?: boolean;
  emulator?: boolean;
  use?: string[];
}

export function buildOptions({ shell, ...flags }: BuildFlags, diagnostics: Diagnostics): BuildSettings {
  return { ...flags, shells: shell, diagnostics, log };
}

export function printResults(report: Report): void {
  if (hasFailures(report)) log(describeFailures(report));
  if (report.results.length > 0) console.log(summaryLine(report));
}

/** V8 lets garbage grow to three times the live heap, which here is a whole manual in each thread. */
function collectGarbageSooner(): void {
  // A later V8 may not know the flag.
  if (Number.parseInt(process.versions.v8, 10) <= 13) setFlagsFromString('--heap-growing-percent=40');
}

export async function buildCommand(specs: string[], flags: BuildFlags): Promise<number> {
  exitOnSignals();
  collectGarbageSooner();
  const { content, hasErrors } = await withDiagnostics(async (diagnostics) => ({
    content: await buildManuals(specs, buildOptions(flags, diagnostics)),
    hasErrors: diagnostics.hasErrors,
  }));
  if (!content) {
    log('Nothing was written. Mend the errors, or give --force.');
    return 1;
  }
  printResults(content.report);
  const names = content.manuals.map(({ name }) => name).join(', ');
  console.log(`Built ${names}: ${join(flags.out, '{site,man,info,report.json}')}`);
  return hasFailures(content.report) || (hasErrors && !flags.force) ? 1 : 0;
}
