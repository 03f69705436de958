import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildManuals } from '../pipeline/build.ts';
import type { SiteContent } from '../pipeline/site-content.ts';
import { serveSite } from '../site/serve.ts';
import { type BuildFlags, buildOptions, printResults } from './build.ts';
import { exitOnSignals, withDiagnostics } from './output.ts';

interface ServeFlags extends Omit<BuildFlags, 'out'> {
  out?: string;
  port?: number;
  host: string;
  watch?: boolean;
}

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'trueman-serve-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Serves whatever errors and failures there are: the site is where an author looks at them. */
export async function serveCommand(specs: string[], { port, host, watch, ...given }: ServeFlags): Promise<number> {
  exitOnSignals();
  // Other editions cannot change, and would slow every rebuild.
  const flags = { ...given, out: given.out ?? temporaryFolder(), force: true, editions: given.editions && !watch };
  const memory = new Map<string, unknown>();
  const first = await withDiagnostics(async (diagnostics) => ({
    content: (await buildManuals(specs, { ...buildOptions(flags, diagnostics), memory })) as SiteContent,
    diagnostics,
  }));
  const { content } = first;
  printResults(content.report);
  const server = await serveSite({ folder: join(flags.out, 'site'), base: flags.base, port, host, liveReload: watch });
  if (watch)
    await (await import('./watch.ts')).rebuildOnChange({ specs, flags, memory, ...first, reload: server.reload });
  console.log(`Serving ${content.manuals.map(({ name }) => name).join(', ')} at ${server.url}`);
  return 0;
}
