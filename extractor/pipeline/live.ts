import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Check } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import { openSite } from '../site/build.ts';
import type { ShownSite } from '../site/open-pages.ts';
import type { PageState } from '../site/page-state.ts';
import type { FileContent, MakeFile, SiteTable } from '../site/table.ts';
import { Groups } from '../tree/groups.ts';
import type { Result } from '../verify/result.ts';
import { type BuildSettings, publishContent } from './build.ts';
import { type Completing, completeContent, type SiteContent } from './site-content.ts';

/** One request takes several turns of the event loop, and a page brings further requests. */
const QUIET_MS = 30;
/** So that steady requests cannot stop the work behind them. */
const LONGEST_PAUSE_MS = 100;

const NEXT_ACTIVITY = {
  report: 'Reading the other editions',
  editions: 'Writing the man pages and Info files',
  downloads: 'Writing the site',
};

/** The addresses of the pages that show a check, or a sentence that it cites. */
function pagesOf({ manual, page, entry, sentences = [] }: Check): Set<string> {
  const paths = [page?.path ?? entry?.page ?? 'index', ...sentences.map((sentence) => sentence.page.path)];
  return new Set(paths.map((path) => `${manual}/${path}.html`));
}

/** One reading of the manuals, which is served while `complete` does the rest of a build behind it. */
export class LiveSite implements ShownSite {
  readonly content: SiteContent;
  readonly #settings: BuildSettings;
  readonly #checksByPage = new Groups<string, Check>();
  /** When a page that shows the check was last wanted. */
  readonly #wantedAt = new Map<Check, number>();
  /** The manuals that have results which their trees do not show yet. */
  readonly #outdated = new Set<string>();
  readonly #found = new Map<string, MakeFile>();
  readonly #readings = new Set<Promise<unknown>>();
  #table?: Promise<SiteTable>;
  #partsFilled = 0;
  #activity?: string;
  /** Open pages ask for the site as soon as it is shown. */
  #lastRequest = performance.now();
  #filling?: Promise<unknown>;

  constructor(content: SiteContent, settings: BuildSettings) {
    this.content = content;
    this.#settings = settings;
    this.#activity = content.awaited.size > 0 ? 'Starting the checks' : NEXT_ACTIVITY.editions;
    for (const { name, pages } of content.manuals)
      for (const { path } of pages) this.#checksByPage.set(`${name}/${path}.html`, []);
    for (const check of content.checks) for (const path of pagesOf(check)) this.#checksByPage.add(path, check);
  }

  async read(path: string): Promise<FileContent | undefined> {
    this.#want(path);
    const reading = this.#currentTable().then((table) => table.read(path));
    this.#readings.add(reading);
    try {
      return await reading;
    } finally {
      this.#readings.delete(reading);
      this.#lastRequest = performance.now();
    }
  }

  /** Another edition's folder, and a download beside a manual's pages. */
  whenMade(path: string): Promise<unknown> | undefined {
    return /^[^/]+(?:@|\/-+\/)/.test(path) ? this.#filling : undefined;
  }

  /** A page of a manual changes with its own checks. Any other page may change with each. */
  progressAt(path: string): Pick<PageState, 'version' | 'activity'> {
    this.#want(path);
    const { awaited } = this.content;
    const left = this.#checksByPage.get(path)?.filter((check) => awaited.has(check)).length ?? awaited.size;
    return { version: `${this.#partsFilled}.${left}`, activity: this.#activity };
  }

  /** Does what a build does after reading. `onFilled` is told of each part of the content as it is done. */
  async complete(hooks: Pick<Completing, 'signal' | 'onProgress' | 'onFilled'>): Promise<void> {
    const pause = (): Promise<void> => this.#pause(hooks.signal);
    const options: Completing = {
      ...this.#settings,
      signal: hooks.signal,
      pause,
      priorityOf: (check) => this.#wantedAt.get(check) ?? 0,
      onResult: this.#resultTaker(),
      onProgress: (done, total) => {
        this.#activity = `Running the checks: ${done} of ${total}`;
        hooks.onProgress?.(done, total);
      },
      onFilled: async (part) => {
        this.#noteFilled(part);
        await hooks.onFilled?.(part);
        await pause();
      },
    };
    const filling = pause().then(() => completeContent(this.content, options));
    this.#filling = Promise.allSettled([filling]);
    try {
      await filling;
      await publishContent(this.content, await this.#currentTable(), this.#settings.out, pause);
    } finally {
      this.#activity = undefined;
    }
  }

  #want(path: string): void {
    const now = performance.now();
    for (const check of this.#checksByPage.at(path)) this.#wantedAt.set(check, now);
  }

  /** A check is shown once it has run on every shell. */
  #resultTaker(): (check: Check, result: Result) => void {
    const { report, awaited, checks } = this.content;
    const shells = new Set(this.#settings.shells).size;
    const keyOf = ({ manual, id }: Check): string => `${manual} ${id}`;
    // A check that no sandbox may run comes back as a copy.
    const originals = new Map(checks.map((check) => [keyOf(check), check]));
    const taken = new Groups<string, Result>();
    return (check, result) => {
      const key = keyOf(check);
      taken.add(key, result);
      if (taken.at(key).length < shells) return;
      report.results.push(...taken.at(key));
      awaited.delete(originals.get(key) ?? check);
      this.#outdated.add(check.manual);
    };
  }

  #noteFilled(part: keyof typeof NEXT_ACTIVITY): void {
    this.#activity = NEXT_ACTIVITY[part];
    if (part === 'editions' && this.content.editions.length === 0) return;
    this.#partsFilled++;
    this.#table = undefined;
  }

  async #currentTable(): Promise<SiteTable> {
    const { manuals, checks, report, awaited } = this.content;
    const { base, diagnostics } = this.#settings;
    if (!this.#table) this.#outdated.clear();
    this.#table ??= openSite({ ...this.content, base, diagnostics }, this.#found);
    const opening = this.#table;
    const table = await opening;
    if (opening !== this.#table) return this.#currentTable();
    const outdated = manuals.filter(({ name }) => this.#outdated.delete(name));
    attachEvidence(outdated, checks, report, { withSentences: true, awaited });
    return table;
  }

  /** Lets requests go before the next piece of work. */
  async #pause(signal?: AbortSignal): Promise<void> {
    const started = performance.now();
    // It takes one turn to accept a connection, and another to read from it.
    await setImmediate().then(setImmediate).then(setImmediate);
    while (performance.now() < Math.min(this.#lastRequest + QUIET_MS, started + LONGEST_PAUSE_MS))
      await setTimeout(QUIET_MS);
    await Promise.allSettled(this.#readings);
    signal?.throwIfAborted();
  }
}
