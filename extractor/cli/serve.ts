import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BuildSettings, findForSite, readForSite } from '../pipeline/build.ts';
import { LiveSite } from '../pipeline/live.ts';
import { type SiteServer, serveSite } from '../site/serve.ts';
import { openTerminalServer, type TerminalServer } from '../site/terminal-server.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { progressBar, progressLines } from '../verify/progress.ts';
import { type BuildFlags, buildOptions, printResults } from './build.ts';
import { diagnosticLine, exitOnSignals, failureOf, log, printDiagnostics, reportFailure } from './output.ts';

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

async function terminalsFor(host: string, { sandbox, shell }: BuildFlags): Promise<TerminalServer | undefined> {
  const terminals = await openTerminalServer({ host, sandbox, shell: shell?.[0], log });
  if (typeof terminals !== 'string') return terminals;
  log(`Examples have no "Try it" buttons: ${terminals}`);
  return undefined;
}

/** Serves each reading of the manuals as soon as it is made, and prints what the work behind it finds. */
class Builder {
  readonly #specs: string[];
  readonly #flags: BuildFlags;
  readonly #server: SiteServer;
  readonly #terminals?: TerminalServer;
  /** What checks have found so far, so that only new and changed ones run after a save. */
  readonly #memory = new Map<string, unknown>();
  #site?: LiveSite;
  #building?: AbortController;

  constructor(specs: string[], flags: BuildFlags, server: SiteServer, terminals?: TerminalServer) {
    this.#specs = specs;
    this.#flags = flags;
    this.#server = server;
    this.#terminals = terminals;
  }

  get hasSite(): boolean {
    return this.#site !== undefined;
  }

  /** Gives up the build before it. Tells whether it came to its end, and was not given up in its turn. */
  async build(onFound: (sources: Source[]) => unknown, showsErrors: boolean): Promise<boolean> {
    this.#building?.abort();
    this.#building = new AbortController();
    const { signal } = this.#building;
    const diagnostics = new Diagnostics();
    const settings: BuildSettings = { ...buildOptions(this.#flags, diagnostics), memory: this.#memory };
    let printed = 0;
    const printNew = (): void => {
      printDiagnostics(diagnostics.all.slice(printed));
      printed = diagnostics.all.length;
    };
    try {
      const sources = await findForSite(this.#specs, settings);
      await onFound(sources);
      const { manuals } = await readForSite(sources, diagnostics);
      signal.throwIfAborted();
      const site = new LiveSite(manuals, settings, this.#site?.content);
      this.#site = site;
      const errors = (): string[] =>
        diagnostics.all.filter(({ severity }) => showsErrors && severity === 'error').map(diagnosticLine);
      const shown = errors();
      this.#terminals?.use(site.content.checks);
      this.#server.show(site, shown);
      await site.collectChecks(signal);
      signal.throwIfAborted();
      this.#terminals?.use(site.content.checks);
      if (errors().length > shown.length) this.#server.show(site, errors());
      printNew();
      await site.complete({
        signal,
        onProgress: progressBar() ?? progressLines(log),
        onFilled: (part) => {
          printNew();
          if (part === 'report') printResults(site.content.report);
        },
      });
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      throw error;
    } finally {
      if (!signal.aborted) printNew();
    }
  }
}

/** Serves whatever errors and failures there are: the site is where an author looks at them. */
export async function serveCommand(specs: string[], { port, host, watch, ...given }: ServeFlags): Promise<number> {
  exitOnSignals();
  // Other editions cannot change, and would slow every rebuild.
  const flags = { ...given, out: given.out ?? temporaryFolder(), editions: given.editions && !watch };
  const terminals = await terminalsFor(host, flags);
  const hooks = { appended: terminals?.offer, upgrade: terminals?.upgrade };
  const server = await serveSite({ base: flags.base, port, host, liveReload: watch, ...hooks }).catch(async (error) => {
    await terminals?.close();
    throw error;
  });
  const builder = new Builder(specs, flags, server, terminals);

  /** The last good reading stays, with the error over it. */
  const showFailure = (error: unknown): void => {
    reportFailure(error);
    server.show(undefined, [diagnosticLine(failureOf(error).diagnostic)]);
  };
  const rebuild = async (): Promise<void> => {
    const started = performance.now();
    if (await builder.build(() => {}, true))
      console.log(`Rebuilt in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  };
  const announce = async (sources: Source[]): Promise<void> => {
    if (watch) {
      const { watchSources } = await import('./watch.ts');
      await watchSources({ sources, areImplied: specs.length === 0, out: flags.out, rebuild, onFailure: showFailure });
    }
    console.log(`Serving ${sources.map(({ name }) => name).join(', ')} at ${server.url}`);
  };
  try {
    const isBuilt = await builder.build(announce, Boolean(watch));
    if (isBuilt && given.out) console.log(`Wrote ${join(given.out, '{site,man,info,report.json}')}`);
  } catch (error) {
    // The server and the watchers would keep the process alive.
    if (!(watch && builder.hasSite)) process.exit(reportFailure(error));
    showFailure(error);
  }
  return 0;
}
