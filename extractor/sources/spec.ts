import { basename, dirname, join, resolve, sep } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { isFile, isFolder } from '../files/paths.ts';
import { READERS } from '../readers/index.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { CopiesAtHand, type SearchContext } from './at-hand.ts';
import { isOwnEdition } from './editions.ts';
import { stemOf, traitsByName } from './format.ts';
import { infoFilesNamed, infoFolders, installedInfoNames } from './installed.ts';
import { bareSource, describedSource } from './local.ts';
import {
  bundledConfigFiles,
  configFileIn,
  type Described,
  describe,
  ownConfigFiles,
  projectConfigFiles,
} from './project.ts';
import type { Origin, Source } from './source.ts';
import { editionOfTree } from './trees.ts';

/** What a SOURCE stands for: text that is here, or an upstream manual that has yet to be found. */
export type Request = { source: Source } | { copies: CopiesAtHand; edition?: string };

function suggestion(name: string, known: string[]): string {
  const nearest = known.length > 0 ? closest(name, known) : undefined;
  return nearest && distance(name, nearest) <= Math.max(2, name.length / 3) ? `; did you mean ${nearest}?` : '';
}

/** Works out what the SOURCE arguments of a command mean. */
export class SpecReader {
  readonly #context: SearchContext;
  readonly #described = new Map<string, Described>();

  constructor(context: SearchContext) {
    this.#context = context;
  }

  /** With no SOURCE: the project's manuals, and outside a project the bundled ones. */
  readAll(specs: readonly string[]): Request[] {
    if (specs.length > 0) return specs.flatMap((spec) => this.read(spec));
    const project = projectConfigFiles(this.#context.cwd);
    return (project.length > 0 ? project : bundledConfigFiles()).map((file) => this.#fromConfig(file));
  }

  ownManual(): Request[] {
    return ownConfigFiles().map((file) => this.#fromConfig(file));
  }

  read(spec: string): Request[] {
    if (spec.startsWith('info:')) return [{ source: this.#installedInfo(spec.slice('info:'.length)) }];
    const path = resolve(this.#context.cwd, spec);
    const [, name = spec, edition] = /^(.+)@([^@/]+)$/.exec(spec) ?? [];
    const folderConfig = configFileIn(path);
    if (folderConfig) return [this.#fromConfig(folderConfig)];
    // A name comes before a file of that name: a shell's build folder holds a program called `bash`.
    const isPath = /[/\\]/.test(name) || (isFile(path) && name.includes('.'));
    const named = isPath ? undefined : this.#configNamed(name);
    if (named) return [this.#fromConfig(named, edition)];
    if (isFolder(path)) return this.#fromFolder(path);
    if (isFile(path)) return [this.#fromFile(path)];
    const base = resolve(this.#context.cwd, name);
    const editionConfig = /\.ya?ml$/i.test(base) && isFile(base) ? base : configFileIn(base);
    if (editionConfig) return [this.#fromConfig(editionConfig, edition)];
    throw this.#unknown(spec, name);
  }

  copiesOf(manual: Described): CopiesAtHand | undefined {
    return manual.config.upstream && new CopiesAtHand(manual, manual.config.upstream, this.#context);
  }

  #describe(file: string): Described {
    const manual = this.#described.get(file) ?? describe(file, this.#context.diagnostics);
    this.#described.set(file, manual);
    return manual;
  }

  #namedConfigFiles(): string[] {
    return [...new Set([...projectConfigFiles(this.#context.cwd), ...bundledConfigFiles(), ...ownConfigFiles()])];
  }

  #configNamed(name: string): string | undefined {
    const files = this.#namedConfigFiles();
    const isNamed = (file: string): boolean => this.#describe(file).name === name;
    // Trying the folder's name first spares reading the other files.
    return files.find((file) => basename(dirname(file)) === name && isNamed(file)) ?? files.find(isNamed);
  }

  #bundled(isWanted: (source: string) => boolean = () => true): CopiesAtHand[] {
    const all = bundledConfigFiles().flatMap((file) => this.copiesOf(this.#describe(file)) ?? []);
    return all.filter(({ manual }) => isWanted(manual.config.source));
  }

  #fromConfig(file: string, edition?: string): Request {
    const manual = this.#describe(file);
    const copies = this.copiesOf(manual);
    if (copies) return { copies, edition };
    if (edition) throw new TruemanError('source-unknown', `${manual.name} has no editions, so no @${edition}`);
    const origin: Origin = { kind: 'path', description: resolve(manual.folder, manual.config.source) };
    return { source: describedSource(manual, manual.folder, origin, this.#context.diagnostics) };
  }

  #fromFolder(folder: string): Request[] {
    const released = this.#bundled((source) => isFile(join(folder, source)));
    if (released.length > 0) return released.map((copies) => ({ source: this.#inWorkingTree(copies, folder) }));
    const configFiles = projectConfigFiles(folder).filter((file) => file.startsWith(join(folder, sep)));
    if (configFiles.length > 0) return configFiles.map((file) => this.#fromConfig(file));
    return [{ source: bareSource(folder, this.#context.diagnostics) }];
  }

  #fromFile(path: string): Request {
    if (/\.ya?ml$/i.test(path)) return this.#fromConfig(path);
    const beside = configFileIn(dirname(path));
    if (beside && resolve(dirname(path), this.#describe(beside).config.source) === path)
      return this.#fromConfig(beside);
    const source = bareSource(path, this.#context.diagnostics);
    if (READERS[source.format].isOnInfoPath) return { source: this.#asBundledInfo(source) };
    if (!traitsByName(path)?.mainFile) return { source };
    const [copies] = this.#bundled((main) => path.endsWith(join(sep, main)));
    if (!copies) return { source };
    const root = path.slice(0, -copies.manual.config.source.length);
    const isRelease = copies.manual.config.include.every((folder) => isFolder(join(root, folder)));
    return { source: isRelease ? this.#inWorkingTree(copies, resolve(root)) : source };
  }

  /** A bundled manual in a checkout or a release of its own project, where it has its entries and checks too. */
  #inWorkingTree({ manual, upstream }: CopiesAtHand, root: string): Source {
    const origin: Origin = { kind: 'path', description: join(root, manual.config.source) };
    const edition = editionOfTree(upstream, root);
    return { ...describedSource(manual, root, origin, this.#context.diagnostics), edition };
  }

  /** Both the name and the edition must fit, since anyone may call a manual `history`. */
  #asBundledInfo(source: Source): Source {
    const copies = this.#bundled().find(({ upstream }) => upstream.info === stemOf(source.path));
    const bundled = copies?.infoSource(source.path, source.origin);
    return copies && bundled && isOwnEdition(bundled.edition, copies.upstream) ? bundled : source;
  }

  #installedInfo(name: string): Source {
    const { cwd, env, diagnostics } = this.#context;
    const folders = infoFolders(env).map((folder) => resolve(cwd, folder));
    const [path] = /^[^/\\]+$/.test(name) ? infoFilesNamed(name, folders) : [];
    if (path === undefined) {
      const searched = folders.filter(isFolder).join(', ') || 'INFOPATH';
      const hint = suggestion(name, installedInfoNames(folders));
      throw new TruemanError('source-unknown', `no Info manual "${name}" is installed in ${searched}${hint}`);
    }
    const origin: Origin = { kind: 'installed', description: `the installed copy (${path})` };
    return this.#asBundledInfo({ ...bareSource(path, diagnostics), origin });
  }

  #unknown(spec: string, name: string): TruemanError {
    if (/^[a-z]+:\/\//i.test(spec))
      return new TruemanError('source-unknown', `${spec} is an address; download the file first`);
    if (/[/\\.]/.test(name))
      return new TruemanError('file-unreadable', `cannot read ${spec}: there is no such file or folder`);
    const names = this.#namedConfigFiles().map((file) => this.#describe(file).name);
    const isInstalled = infoFilesNamed(name, infoFolders(this.#context.env)).length > 0;
    const hint = isInstalled ? `; did you mean info:${name}?` : suggestion(name, names);
    return new TruemanError('source-unknown', `"${spec}" is not a file, a folder or one of ${names.join(', ')}${hint}`);
  }
}
