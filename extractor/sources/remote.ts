import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Edition } from '../config/upstream.ts';
import { reasonOf } from '../files/bytes.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { AptClient } from './apt.ts';
import type { CopiesAtHand, PackageRecipe, SearchContext } from './at-hand.ts';
import { storeEntry } from './cache.ts';
import { refuseOtherKinds } from './format.ts';
import type { Source } from './source.ts';

/** What a step that needs the network gave, or why it gave nothing. */
type Fetched = { sources: Source[]; failure?: string };

function folderUrl(base: string): URL {
  return new URL(base.endsWith('/') ? base : `${base}/`);
}

export function isOffline(env: NodeJS.ProcessEnv): boolean {
  return !/^(?:|0|false|no|off)$/i.test(env.TRUEMAN_OFFLINE ?? '');
}

/** The steps that need the network. Each thing is tried once a run, since several manuals share one release. */
export class Remote {
  readonly #context: SearchContext;
  readonly #log: (line: string) => void;
  readonly #apt: AptClient;
  readonly #failures = new Map<string, string>();

  constructor(context: SearchContext, log: (line: string) => void) {
    this.#context = context;
    this.#log = log;
    this.#apt = new AptClient(context.env, log);
  }

  async release(copies: CopiesAtHand, edition: Edition): Promise<Fetched> {
    if (isOffline(this.#context.env)) return { sources: [], failure: 'TRUEMAN_OFFLINE is set' };
    const mirror = this.#mirror();
    if (mirror === 'off') return { sources: [], failure: 'TRUEMAN_MIRROR is off' };
    const upstream = edition.pages ? edition.url : copies.upstream.url;
    const mirrored = mirror && edition.pages ? new URL(`${edition.release}/`, mirror) : mirror;
    const base = mirrored ?? (upstream === undefined ? undefined : folderUrl(upstream));
    if (!base || !(edition.pages || edition.sha256)) {
      return { sources: [], failure: `manual.yaml gives no ${base ? '`sha256`' : '`url`'} for it` };
    }
    const { shownUrl } = await import('./download.ts');
    const url = edition.pages ? base : new URL(`${edition.release}.tar.gz`, base);
    const entry = copies.releaseEntry(edition);
    const failure = await this.#fill(entry, shownUrl(url), () =>
      edition.pages
        ? this.#pages(url, Object.values(edition.pages))
        : this.#tarball(url, edition, copies.upstream.files),
    );
    if (failure) return { sources: [], failure };
    const checked = edition.pages ? '' : ', SHA-256 checked';
    const source = copies.inRelease(edition, entry, {
      kind: 'download',
      description: `a download (${shownUrl(url)}${checked})`,
    });
    return source
      ? { sources: [source] }
      : { sources: [], failure: `the release has no ${copies.manual.config.source}` };
  }

  async package(copies: CopiesAtHand, recipe: PackageRecipe): Promise<Fetched> {
    if (isOffline(this.#context.env)) return { sources: [], failure: 'TRUEMAN_OFFLINE is set' };
    const failure = await this.#fill(recipe.entry, `the package ${recipe.name}`, async () => {
      const { filesFromArchive } = await import('./archive.ts');
      return filesFromArchive(await this.#apt.contentsOf(recipe.name), 'usr/share', recipe.globs);
    });
    return { sources: failure ? [] : copies.inPackage(recipe, 'package'), failure };
  }

  close(): void {
    this.#apt.close();
  }

  #mirror(): URL | 'off' | undefined {
    const mirror = this.#context.env.TRUEMAN_MIRROR?.trim();
    if (!mirror) return undefined;
    if (mirror.toLowerCase() === 'off') return 'off';
    if (isAbsolute(mirror)) return folderUrl(pathToFileURL(mirror).href);
    if (/^(?:https?|file):\/\//i.test(mirror) && URL.canParse(mirror)) return folderUrl(mirror);
    throw new TruemanError('usage', 'TRUEMAN_MIRROR must be an http, https or file URL, an absolute path, or `off`');
  }

  /** Returns the reason if it fails. */
  async #fill(entry: string, what: string, get: () => Promise<Map<string, Buffer>>): Promise<string | undefined> {
    if (this.#failures.has(entry)) return this.#failures.get(entry);
    try {
      const files = await get();
      if (files.size === 0) throw new Error('it holds none of the files that are needed');
      storeEntry(entry, files);
      return undefined;
    } catch (error) {
      const isMismatch = error instanceof TruemanError && error.diagnostic.code === 'checksum-mismatch';
      const message = `cannot get ${what}: ${reasonOf(error)}`;
      this.#context.diagnostics.report(isMismatch ? 'checksum-mismatch' : 'download-failed', message);
      this.#failures.set(entry, reasonOf(error));
      return reasonOf(error);
    }
  }

  async #download(url: URL): Promise<Buffer> {
    const { download } = await import('./download.ts');
    return download(url, { env: this.#context.env, log: this.#log });
  }

  async #tarball(url: URL, { release, sha256 }: Edition, globs: string[]): Promise<Map<string, Buffer>> {
    const archive = await this.#download(url);
    const sum = createHash('sha256').update(archive).digest('hex');
    if (sum !== sha256) throw new TruemanError('checksum-mismatch', `its SHA-256 checksum is ${sum}, not ${sha256}`);
    const { filesFromArchive } = await import('./archive.ts');
    return filesFromArchive(archive, release, globs);
  }

  async #pages(base: URL, paths: string[]): Promise<Map<string, Buffer>> {
    const files = new Map<string, Buffer>();
    for (const path of paths) {
      try {
        const bytes = await this.#download(new URL(path, base));
        // With no sum to check, this keeps a proxy's login page out of the cache.
        refuseOtherKinds(path, bytes.toString());
        files.set(path, bytes);
      } catch (error) {
        const isAbsent = /\b404\b|no such file/.test(reasonOf(error));
        if (!isAbsent || files.size === 0) throw error;
        this.#log(`  this edition has no ${path}`);
      }
    }
    return files;
  }
}
