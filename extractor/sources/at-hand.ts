import { dirname, join, resolve } from 'node:path';
import type { Edition, Upstream } from '../config/upstream.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { cacheEntry, cacheFolder } from './cache.ts';
import { formatByName } from './format.ts';
import { dataFolders, infoEdition, infoFilesNamed, infoFolders, pathList } from './installed.ts';
import { describedSource } from './local.ts';
import type { Described } from './project.ts';
import type { Origin, Source } from './source.ts';
import { editionOfTree, possibleTrees } from './trees.ts';

export interface SearchContext {
  cwd: string;
  env: NodeJS.ProcessEnv;
  diagnostics: Diagnostics;
}

/** A Debian package, with the files under `/usr/share` that are needed from it. */
export interface PackageRecipe {
  name: string;
  globs: string[];
  entry: string;
}

/** The copies of one upstream manual that are on this machine. Nothing here touches the network. */
export class CopiesAtHand {
  readonly manual: Described;
  readonly upstream: Upstream;
  readonly #context: SearchContext;
  readonly #cache: string;
  #trees?: Array<{ root: string; edition: string }>;

  constructor(manual: Described, upstream: Upstream, context: SearchContext) {
    this.manual = manual;
    this.upstream = upstream;
    this.#context = context;
    this.#cache = cacheFolder(context.env, context.cwd);
  }

  /** The source trees in TRUEMAN_SOURCES whose edition can be told, listed or not. */
  #treesInSources(): Array<{ root: string; edition: string }> {
    const { cwd, env } = this.#context;
    this.#trees ??= pathList(env.TRUEMAN_SOURCES)
      .flatMap((name) => possibleTrees(this.upstream, resolve(cwd, name)))
      .flatMap((root) => {
        const edition = editionOfTree(this.upstream, root);
        return edition === undefined ? [] : [{ root, edition }];
      });
    return this.#trees;
  }

  editionsInSources(): string[] {
    return this.#treesInSources().map(({ edition }) => edition);
  }

  inSources(edition: Pick<Edition, 'edition' | 'pages'>): Source | undefined {
    for (const { root } of this.#treesInSources().filter((tree) => tree.edition === edition.edition)) {
      const source = this.inRelease(edition, root, { kind: 'sources', description: `TRUEMAN_SOURCES (${root})` });
      if (source) return source;
    }
    return undefined;
  }

  inCache(edition: Edition): Source | undefined {
    const root = this.releaseEntry(edition);
    return this.inRelease(edition, root, { kind: 'cache', description: `the cache (${root})` });
  }

  installed(): Source[] {
    const { cwd, env } = this.#context;
    const absolute = (folders: string[]): string[] => folders.map((folder) => resolve(cwd, folder));
    const origin = (path: string): Origin => ({ kind: 'installed', description: `the installed copy (${path})` });
    return this.#inSharedFolders(absolute(infoFolders(env)), absolute(dataFolders(env)), origin);
  }

  inPackage({ name, entry }: PackageRecipe, kind: 'cache' | 'package'): Source[] {
    const how = kind === 'cache' ? `the cache, out of the package ${name}` : `the package ${name}, through apt-get`;
    return this.#inSharedFolders([join(entry, 'info')], [entry], (path) => ({ kind, description: `${how} (${path})` }));
  }

  inCachedPackages(): Source[] {
    const recipes = this.upstream.editions.flatMap((edition) => this.packageFor(edition) ?? []);
    const distinct = new Map(recipes.map((recipe) => [recipe.entry, recipe]));
    return [...distinct.values()].flatMap((recipe) => this.inPackage(recipe, 'cache'));
  }

  releaseEntry({ release, sha256, url, pages }: Edition): string {
    return cacheEntry(this.#cache, release, pages ? [url, pages] : [sha256, this.upstream.files]);
  }

  packageFor(edition: Edition): PackageRecipe | undefined {
    const name = edition.package ?? this.upstream.package;
    if (name === undefined) return undefined;
    const pages = Object.keys(edition.pages ?? {}).map((page) => `${edition.installed}/${page}.rst.txt`);
    const globs = edition.installed ? pages : ['info/**'];
    return { name, globs, entry: cacheEntry(this.#cache, name.replaceAll('/', '-'), globs) };
  }

  inRelease(edition: Pick<Edition, 'edition' | 'pages'>, root: string, origin: Origin): Source | undefined {
    if (edition.pages) return this.#pages(edition, root, Object.entries(edition.pages), origin);
    const main = join(root, this.manual.config.source);
    if (!isFile(main) && !isFolder(main)) return undefined;
    return { ...describedSource(this.manual, root, origin, this.#context.diagnostics), edition: edition.edition };
  }

  /** An Info file as a copy of this manual, in the edition that the file states. */
  infoSource(path: string, origin: Origin): Source {
    const { name, config, folder: configFolder } = this.manual;
    return {
      name,
      edition: infoEdition(path),
      format: 'info',
      path,
      folders: [dirname(path)],
      configFolder,
      config,
      origin,
    };
  }

  #inSharedFolders(info: string[], data: string[], originOf: (path: string) => Origin): Source[] {
    const infoFiles = this.upstream.info === undefined ? [] : infoFilesNamed(this.upstream.info, info);
    const sphinxSources = this.upstream.editions.flatMap((edition) => {
      const { installed, pages = {} } = edition;
      if (installed === undefined) return [];
      const files = Object.keys(pages).map((name): [string, string] => [name, `${name}.rst.txt`]);
      const roots = data.map((folder) => join(folder, installed));
      return roots.flatMap((root) => this.#pages(edition, root, files, originOf(root)) ?? []);
    });
    return [...infoFiles.flatMap((file) => this.#readableInfo(file, originOf(file))), ...sphinxSources];
  }

  /** A damaged installed file must not stop the search. */
  #readableInfo(file: string, origin: Origin): Source[] {
    try {
      return [this.infoSource(file, origin)];
    } catch (error) {
      if (!(error instanceof TruemanError)) throw error;
      this.#context.diagnostics.report('source-left-out', error.message);
      return [];
    }
  }

  #pages(
    { edition }: Pick<Edition, 'edition'>,
    root: string,
    pages: Array<[string, string]>,
    origin: Origin,
  ): Source | undefined {
    const all = pages.map(([name, file]) => ({ name, file: join(root, file) }));
    const [first] = all;
    if (!first || !isFile(first.file)) return undefined;
    const { name, config, folder: configFolder } = this.manual;
    const format = formatByName(first.file) ?? config.format ?? 'rst';
    const documents = all.filter(({ file }) => isFile(file));
    return { name, edition, format, path: root, documents, folders: [root], configFolder, config, origin };
  }
}
