// Prints docs/diagnostics.md.
import { CATALOGUE } from '../extractor/tree/catalogue/index.ts';
import type { DiagnosticKind } from '../extractor/tree/catalogue/kind.ts';

function table(wanted: DiagnosticKind['cause']): string {
  const rows = Object.entries<DiagnosticKind>(CATALOGUE)
    .filter(([, { cause }]) => cause === wanted)
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([code, { severity, meaning }]) => `| \`${code}\` | ${severity} | ${meaning.replaceAll('|', '\\|')} |`);
  return ['| Code | Severity | Meaning |', '|---|---|---|', ...rows].join('\n');
}

console.log(`# Diagnostics

<!-- Made from the catalogue: npx tsx scripts/diagnostics-page.ts > docs/diagnostics.md -->

A diagnostic goes to standard error as \`file:line:column: severity: message [code]\`. An error makes the exit status 1,
or 2 if trueman could not do its job; a warning or a note leaves it alone. \`trueman lint\` treats broken references and
menus as errors.

## The input is wrong

${table('wrong')}

## trueman or this machine cannot do it

${table('unsupported')}`);
