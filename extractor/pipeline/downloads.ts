import { once } from 'node:events';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Check } from '../checks/check.ts';
import { packagePath } from '../files/package-root.ts';
import type { OutputFile } from '../files/write.ts';
import type { Entry, Manual, Page } from '../link/manual.ts';
import type { Download } from '../site/site.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import { mainPagePath } from '../writers/man/index.ts';
import { type DownloadJob, DownloadJobs, type JobOutput, type WrittenFile } from './download-jobs.ts';

export interface Downloads {
  /** The man pages and Info files, by their paths in the output folder. */
  files: Promise<OutputFile[]>;
  /** Those that the site offers too. */
  downloads: Download[];
}

interface WriterOptions {
  diagnostics: Diagnostics;
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

/** Smaller manuals are written sooner than a thread starts. */
const FEWEST_BYTES = 100_000;

/** A plugin may be a function, or keep state, and so stays in the thread that loaded it. */
function suitsThread(sources: readonly Source[]): boolean {
  const files = sources.flatMap(({ path, documents }) => documents?.map(({ file }) => file) ?? [path]);
  const bytes = files.reduce((sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0), 0);
  return bytes >= FEWEST_BYTES && !sources.some(({ use }) => use);
}

/** Takes one job at a time. It ends after the man pages, which gives its memory back. */
class DownloadThread {
  readonly #thread: Worker;
  readonly #ended = new AbortController();

  constructor(sources: Source[], signal?: AbortSignal) {
    this.#thread = new Worker(packagePath('dist/downloads-thread.js'), {
      workerData: sources,
      execArgv: [],
      // Most of what it makes lasts, so more room for short-lived objects would only cost memory.
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    this.#thread.on('error', () => this.#end());
    signal?.addEventListener('abort', () => this.#end(), { signal: this.#ended.signal });
  }

  async run(job: DownloadJob): Promise<JobOutput> {
    this.#thread.postMessage(job);
    const [output] = await once(this.#thread, 'message', { signal: this.#ended.signal });
    if (job.format === 'man') this.#end();
    return output;
  }

  #end(): void {
    this.#ended.abort();
    void this.#thread.terminate();
  }
}

/** What a man page shows of a check. The rest leads into the site's tree, which must not be copied to a thread. */
function forManPages({ id, manual, kind, evidence, title, anchor, file, line, addition, entry, page }: Check): Check {
  const place = {
    entry: entry && ({ kind: entry.kind, name: entry.name } as Entry),
    page: page && ({ path: page.path } as Page),
  };
  return { id, manual, kind, evidence, title, anchor, file, line, addition, ...place };
}

/** Writes the Info files and then the man pages. For large manuals it does so on another core, beside the site's pages. */
export class DownloadWriter {
  readonly #sources: Source[];
  readonly #options: WriterOptions;
  readonly #usesThread: boolean;
  readonly #ownJobs: DownloadJobs;
  #thread?: DownloadThread;
  #info?: Promise<JobOutput>;

  constructor(sources: Source[], options: WriterOptions) {
    this.#sources = sources;
    this.#options = options;
    this.#ownJobs = new DownloadJobs(sources);
    this.#usesThread = suitsThread(sources);
  }

  /** The Info files show no check, so a thread can begin on them at once. */
  startEarly(): void {
    if (this.#usesThread) this.#info = this.#start({ format: 'info' });
  }

  /** Resolves once the files' names are known. The man pages may still be being written. */
  async write(manuals: readonly Manual[], checks: readonly Check[], report: Report): Promise<Downloads> {
    const { env } = this.#options;
    const infoFiles = await this.#take(this.#info ?? this.#start({ format: 'info' }));
    const job = { format: 'man', checks: checks.map(forManPages), report, env: env && { ...env } } as const;
    const manPages = this.#take(this.#start(job));
    const within = (folder: string, files: WrittenFile[]): OutputFile[] =>
      files.map(({ path, content }) => ({ path: `${folder}/${path}`, content }));
    const files = manPages.then((pages) => [...within('info', infoFiles), ...within('man', pages)]);
    // Its failure is met where it is awaited, which may be much later.
    files.catch(() => {});
    const manDownloads = manuals.map((manual): Download => {
      const path = mainPagePath(manual);
      const make = async (): Promise<OutputFile['content']> =>
        (await manPages).find((page) => page.path === path)?.content ?? '';
      return { manual: manual.name, label: 'Man page', name: basename(path), make };
    });
    const infoDownloads = infoFiles.map(
      ({ manual = '', path, content }): Download => ({ manual, label: 'Info file', name: path, make: () => content }),
    );
    return { files, downloads: [...manDownloads, ...infoDownloads] };
  }

  #start(job: DownloadJob): Promise<JobOutput> {
    const { signal } = this.#options;
    // Where a thread cannot do the job, this one does, and reports what goes wrong with it.
    const runHere = async (): Promise<JobOutput> => {
      signal?.throwIfAborted();
      return this.#ownJobs.run(job);
    };
    const runInThread = async (): Promise<JobOutput> => {
      signal?.throwIfAborted();
      this.#thread ??= new DownloadThread(this.#sources, signal);
      return this.#thread.run(job);
    };
    const output = this.#usesThread ? runInThread().catch(runHere) : runHere();
    output.catch(() => {});
    return output;
  }

  async #take(output: Promise<JobOutput>): Promise<WrittenFile[]> {
    const { files, problems } = await output;
    for (const problem of problems) this.#options.diagnostics.add(problem);
    return files;
  }
}
