import { collectChecks } from '../pipeline/checks.ts';
import { findSources, linkSources } from '../pipeline/load.ts';
import { readSource } from '../pipeline/read.ts';
import { READERS } from '../readers/index.ts';
import type { DiagnosticCode } from '../tree/catalogue/index.ts';
import { type Diagnostic, Diagnostics } from '../tree/diagnostics.ts';
import { selectAll } from '../tree/walk.ts';
import { shellVersion } from '../verify/index.ts';
import { readPicture } from '../writers/html/images.ts';
import { log, printDiagnostics } from './output.ts';

/** Other commands can publish in spite of these. Finding them is what lint is for. */
const ERRORS_IN_LINT: ReadonlySet<DiagnosticCode> = new Set([
  'reference-unresolved',
  'file-not-published',
  'texinfo-menu-mismatch',
]);

function asLintReports(diagnostic: Diagnostic): Diagnostic {
  return ERRORS_IN_LINT.has(diagnostic.code) ? { ...diagnostic, severity: 'error' } : diagnostic;
}

async function lint(specs: string[], use: string[] | undefined, diagnostics: Diagnostics): Promise<string[]> {
  const sources = await findSources(specs, { diagnostics, log, use, shellVersion });
  const manuals = await linkSources(sources, diagnostics);
  collectChecks(manuals, { diagnostics });
  for (const { tree } of manuals) for (const image of selectAll(tree, 'image')) readPicture(image, diagnostics);
  for (const source of sources) {
    await READERS[source.format].lint?.((target) => readSource(source, target, diagnostics), diagnostics);
  }
  return manuals.map(({ name }) => name);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export async function lintCommand(
  specs: string[],
  { strict, use }: { strict?: boolean; use?: string[] },
): Promise<number> {
  const diagnostics = new Diagnostics();
  const names = await lint(specs, use, diagnostics).finally(() => printDiagnostics(diagnostics.all.map(asLintReports)));
  const severities = diagnostics.all.map((diagnostic) => asLintReports(diagnostic).severity);
  const errors = severities.filter((severity) => severity === 'error').length;
  const warnings = severities.filter((severity) => severity === 'warning').length;
  console.log(`${names.join(', ')}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`);
  return errors > 0 || (strict && warnings > 0) ? 1 : 0;
}
