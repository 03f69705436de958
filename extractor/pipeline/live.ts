import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Check, RunnableCheck } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { Manual } from '../link/manual.ts';
import { sentencesOf } from '../link/sentences/index.ts';
import { openSite } from '../site/build.ts';
import type { ShownSite } from '../site/open-pages.ts';
import type { PageState } from '../site/page-state.ts';
import type { FileContent, MakeFile, SiteTable } from '../site/table.ts';
import { Groups } from '../tree/groups.ts';
import type { Result } from '../verify/result.ts';
import { type BuildSettings, publishContent } from './build.ts';
import { beginContent, type Completing, completeContent, type SiteContent } from './site-content.ts';

/** One request takes several turns of the event loop, and a page brings further requests. */
const QUIET_MS = 30;
/** A browser takes longer to begin a reload, and to ask for the styles and scripts. */
const QUIET_AFTER_RELOAD_MS = 150;
/** So that steady requests cannot stop the work behind them. */
const MOST_QUIET_PERIODS = 4;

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

/** The checks of an earlier reading, with the sentences that they cite in this one. */
function borrowed(checks: readonly RunnableCheck[], manuals: readonly Manual[]): RunnableCheck[] {
  return checks.flatMap((check) => {
    const manual = manuals.find(({ name }) => name === check.manual);
    if (!manual) return [];
    return { ...check, sentences: check.sentences?.flatMap(({ id }) => sentencesOf(manual).get(id) ?? []) };
  });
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
  #hasOwnChecks: boolean;
  #activity?: string;
  /** Open pages ask for the site as soon as it is shown. */
  #lastRequest = performance.now();
  #filling?: Promise<unknown>;

  /**
   * Collecting the checks takes longer than reading the manuals. So those of an `earlier` reading stand in, with no
   * result, until `collectChecks`. Its downloads are offered until there are new ones.
   */
  constructor(manuals: Manual[], settings: BuildSettings, earlier?: SiteContent) {
    const standIns = earlier && borrowed(earlier.checks, manuals);
    this.content = { ...beginContent(manuals, settings, standIns), downloads: earlier?.downloads ?? [] };
    this.#settings = settings;
    this.#hasOwnChecks = !earlier;
    this.#takeChecks();
  }

  /** Open pages get the time to reload first. */
  async collectChecks(signal?: AbortSignal): Promise<void> {
    if (this.#hasOwnChecks) return;
    await this.#pause(signal, QUIET_AFTER_RELOAD_MS);
    // If a file of checks cannot be read, no work follows.
    this.#activity = undefined;
    const { checks, awaited } = beginContent(this.content.manuals, this.#settings);
    Object.assign(this.content, { checks, awaited });
    this.#hasOwnChecks = true;
    this.#takeChecks();
    this.#reopen();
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
    await this.collectChecks(hooks.signal);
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

  #takeChecks(): void {
    this.#activity = this.content.awaited.size > 0 ? 'Starting the checks' : NEXT_ACTIVITY.editions;
    for (const { name, pages } of this.content.manuals)
      for (const { path } of pages) this.#checksByPage.set(`${name}/${path}.html`, []);
    for (const check of this.content.checks) for (const path of pagesOf(check)) this.#checksByPage.add(path, check);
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
    if (part !== 'editions' || this.content.editions.length > 0) this.#reopen();
  }

  #reopen(): void {
    this.#partsFilled++;
    this.#table = undefined;
  }

  async #currentTable(): Promise<SiteTable> {
    const { base, diagnostics } = this.#settings;
    if (!this.#table) this.#outdated.clear();
    this.#table ??= openSite({ ...this.content, base, diagnostics }, this.#found);
    const opening = this.#table;
    const table = await opening;
    if (opening !== this.#table) return this.#currentTable();
    const { manuals, checks, report, awaited } = this.content;
    const outdated = manuals.filter(({ name }) => this.#outdated.delete(name));
    attachEvidence(outdated, checks, report, { withSentences: true, awaited });
    return table;
  }

  /** Lets requests go before the next piece of work. */
  async #pause(signal?: AbortSignal, quietMs = QUIET_MS): Promise<void> {
    const latest = performance.now() + MOST_QUIET_PERIODS * quietMs;
    // It takes one turn to accept a connection, and another to read from it.
    await setImmediate().then(setImmediate).then(setImmediate);
    const isBusy = (): boolean => this.#readings.size > 0 || performance.now() < this.#lastRequest + quietMs;
    while (isBusy() && performance.now() < latest) await setTimeout(QUIET_MS);
    await Promise.allSettled(this.#readings);
    signal?.throwIfAborted();
  }
}
