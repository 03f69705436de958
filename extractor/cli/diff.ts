import { diffManuals } from '../editions/diff.ts';
import { jsonReport, prettyReport } from '../editions/report.ts';
import { withSharedRules } from '../editions/shared-rules.ts';
import type { Manual } from '../link/manual.ts';
import { linkSources } from '../pipeline/load.ts';
import { READERS } from '../readers/index.ts';
import { resolveSources } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { escapeLogCommands } from '../tree/log-commands.ts';
import { log, withDiagnostics } from './output.ts';

interface DiffFlags {
  reporter?: 'pretty' | 'json';
}

async function oneSource(spec: string, diagnostics: Diagnostics): Promise<Source> {
  // Only a manual that is named with no edition takes that of the shell.
  const version = /^[\w-]+$/.test(spec) ? await (await import('../verify/shell.ts')).shellVersion() : undefined;
  const sources = await resolveSources([spec], { diagnostics, log, shellVersion: version });
  const [source] = sources;
  if (source && sources.length === 1) return source;
  const names = sources.map(({ name }) => name).join(', ');
  throw new TruemanError(
    'usage',
    `"${spec}" stands for ${sources.length} manuals (${names}); diff takes one on each side`,
  );
}

function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR || FORCE_COLOR === '0') return false;
  return Boolean(FORCE_COLOR) || (process.stdout.isTTY === true && TERM !== 'dumb');
}

/** Differences are the answer and no failure, so only errors in the input make the status 1. */
export function diffCommand(oldSpec: string, newSpec: string, { reporter }: DiffFlags): Promise<number> {
  return withDiagnostics(async (diagnostics) => {
    const sources = withSharedRules([await oneSource(oldSpec, diagnostics), await oneSource(newSpec, diagnostics)]);
    // Conditionals must be decided as they were when the formatted side was made.
    const target = sources.map(({ format }) => READERS[format].formattedAs).find(Boolean);
    const manuals: Manual[] = [];
    for (const source of sources) manuals.push(...(await linkSources([source], diagnostics, target)));
    const diff = diffManuals(...(manuals as [Manual, Manual]));
    const options = {
      oldName: oldSpec,
      newName: newSpec,
      colour: wantsColour(process.env),
      width: process.stdout.columns,
    };
    process.stdout.write(
      reporter === 'json'
        ? escapeLogCommands(jsonReport(diff), 'json')
        : escapeLogCommands(prettyReport(diff, options)),
    );
    return diagnostics.hasErrors ? 1 : 0;
  });
}
