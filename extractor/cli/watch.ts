import { basename, join, resolve, sep } from 'node:path';
import { publishContent, readForSite } from '../pipeline/build.ts';
import { findSources } from '../pipeline/load.ts';
import { checkManuals, completeContent, type SiteContent } from '../pipeline/site-content.ts';
import type { SiteServer } from '../site/serve.ts';
import { configFileIn } from '../sources/project.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { shellVersion } from '../verify/index.ts';
import { type BuildFlags, printResults } from './build.ts';
import { diagnosticLine, failureOf, printDiagnostics, reportFailure, withDiagnostics } from './output.ts';
import { watchFolder } from './watch-folders.ts';

/** An editor may save in several steps. */
const SETTLE_MS = 40;
/** The second pass holds up the server, so it waits for the browser to have reloaded. */
const SECOND_PASS_DELAY_MS = 1500;
const NEVER_A_SOURCE = /^(node_modules|\..+|#.*#|.*~|.*\.(swp|tmp|log))$/;

interface WatchOptions {
  specs: string[];
  flags: BuildFlags;
  /** What checks have found so far, so that only new and changed ones run. */
  memory: Map<string, unknown>;
  content: SiteContent;
  /** Those of the first build. */
  diagnostics: Diagnostics;
  reload: SiteServer['reload'];
}

function errorLines({ all }: Diagnostics): string[] {
  return all.filter(({ severity }) => severity === 'error').map(diagnosticLine);
}

/** With no arguments, the bundled manuals would be fetched and served in place of a project's that are away. */
function requireConfigs({ manuals }: SiteContent): void {
  const away = manuals.map(({ source }) => source.configFolder).find((folder) => folder && !configFileIn(folder));
  if (away) throw new TruemanError('source-unknown', `${away} has no manual.yaml; waiting for it to come back`);
}

/** Rebuilds in two passes, one at a time: the pages at once, then the man pages and Info files. */
class Rebuilder {
  readonly #options: WatchOptions;
  #content: SiteContent;
  #queue = Promise.resolve();
  #timer?: NodeJS.Timeout;
  #changes = 0;

  constructor(options: WatchOptions) {
    this.#options = options;
    this.#content = options.content;
  }

  onChange(): void {
    this.#changes++;
    this.#schedule(SETTLE_MS, () => this.#rebuildPages());
  }

  #schedule(delay: number, pass: () => Promise<void>): void {
    const changes = this.#changes;
    const unlessOutdated = async (): Promise<void> => {
      if (changes === this.#changes) await pass().catch((error) => this.#fail(error));
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#queue = this.#queue.then(unlessOutdated);
    }, delay);
  }

  /** The last good build stays, with the error over it. */
  #fail(error: unknown): void {
    reportFailure(error);
    this.#options.reload(undefined, [diagnosticLine(failureOf(error).diagnostic)]);
  }

  async #rebuildPages(): Promise<void> {
    const { specs, flags, memory, reload } = this.#options;
    const changes = this.#changes;
    if (specs.length === 0) requireConfigs(this.#options.content);
    const started = performance.now();
    const reported = await withDiagnostics(async (diagnostics) => {
      const { out, base, shell: shells, sandbox, use } = flags;
      const sources = await findSources(specs, { use, diagnostics, shellVersion: () => shellVersion(shells?.[0]) });
      const { manuals } = await readForSite(sources, diagnostics);
      const verifying = flags.verify ? { shells, sandbox, memory } : undefined;
      this.#content = { ...this.#content, ...(await checkManuals(manuals, diagnostics, verifying)) };
      const publishing: Promise<void> = publishContent(this.#content, { out, base }, diagnostics, {
        onDraft: (page) => reload({ page, ended: Promise.allSettled([publishing]) }, errorLines(diagnostics)),
      });
      await publishing;
      return diagnostics;
    });
    printResults(this.#content.report);
    console.log(`Rebuilt in ${((performance.now() - started) / 1000).toFixed(1)} s`);
    if (changes === this.#changes) this.#schedule(SECOND_PASS_DELAY_MS, () => this.#rebuildTheRest(reported));
  }

  /** Goes on with the first pass's diagnostics, so that only new problems are printed. */
  async #rebuildTheRest(diagnostics: Diagnostics): Promise<void> {
    const { out, base } = this.#options.flags;
    const printed = diagnostics.all.length;
    try {
      this.#content = await completeContent(this.#content, this.#content.editions, diagnostics);
      await publishContent(this.#content, { out, base }, diagnostics);
    } finally {
      printDiagnostics(diagnostics.all.slice(printed));
    }
  }
}

function watchedFolders({ manuals }: SiteContent): string[] {
  const folders = manuals.flatMap(({ source }) => {
    const isFixedCopy = ['installed', 'package'].includes(source.origin.kind);
    return [...(isFixedCopy ? [] : source.folders), ...(source.configFolder ? [source.configFolder] : [])];
  });
  return [...new Set(folders)];
}

export async function rebuildOnChange(options: WatchOptions): Promise<void> {
  const folders = watchedFolders(options.content);
  const out = resolve(options.flags.out);
  const outputs = ['site', 'man', 'info', 'report.json'].map((name) => join(out, name) + sep);
  const ignored = (path: string): boolean =>
    !folders.includes(path) &&
    (NEVER_A_SOURCE.test(basename(path)) || outputs.some((output) => (path + sep).startsWith(output)));
  const rebuilder = new Rebuilder(options);
  options.reload(undefined, errorLines(options.diagnostics));
  await Promise.all(folders.map((folder) => watchFolder(folder, ignored, () => rebuilder.onChange())));
}
