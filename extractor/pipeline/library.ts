import { basename } from 'node:path';
import { type LinkInput, link as linkInputs } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import type { ResolveOptions } from '../sources/resolve.ts';
import { Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { verify as runChecks, shellVersion, type VerifySettings } from '../verify/index.ts';
import type { Report } from '../verify/result.ts';
import { type OutputFormat, WRITERS, writeFiles } from '../writers/index.ts';
import { type BuildSettings, buildManuals } from './build.ts';
import { collectChecks } from './checks.ts';
import { findSources, readSources } from './load.ts';

export interface Reporting {
  /** Collects errors and warnings. Without it, the first error is thrown and warnings are dropped. */
  diagnostics?: Diagnostics;
}

/** A manual that has been read and not yet linked. */
export type Document = LinkInput;

export interface ReadOptions extends Reporting, Omit<ResolveOptions, 'diagnostics'> {
  /** What the tree is for, which decides `@ifinfo`, `@ifhtml` and `only`. By default `html`. */
  target?: OutputFormat;
}

export interface VerifyOptions extends Reporting, Omit<VerifySettings, 'diagnostics' | 'memory'> {}

export interface WriteOptions extends Reporting {
  /** The width of Info and text. */
  fillColumn?: number;
}

export interface BuildOptions extends Reporting, Omit<BuildSettings, 'diagnostics' | 'memory'> {}

function throwFirstError({ all }: Diagnostics): void {
  const error = all.find(({ severity }) => severity === 'error');
  if (error)
    throw new TruemanError(error.code, error.message, error.file ? { ...error, file: error.file } : undefined, 1);
}

async function reporting<Value>(
  options: Reporting,
  work: (diagnostics: Diagnostics) => Promise<Value>,
): Promise<Value> {
  const diagnostics = options.diagnostics ?? new Diagnostics();
  const value = await work(diagnostics);
  if (!options.diagnostics) throwFirstError(diagnostics);
  return value;
}

/** Finds and parses manuals. A source is anything that the command line takes as a SOURCE. */
export function read(sources: string | readonly string[], options: ReadOptions = {}): Promise<Document[]> {
  return reporting(options, async (diagnostics) => {
    const version = options.shellVersion ?? shellVersion;
    const found = await findSources([sources].flat(), { ...options, shellVersion: version, diagnostics });
    return readSources(found, diagnostics, options.target);
  });
}

/** Finds pages, entries and indices, and resolves references within and between the documents, in their trees. */
export function link(documents: Document | readonly Document[], options: Reporting = {}): Manual[] {
  const diagnostics = options.diagnostics ?? new Diagnostics();
  const manuals = linkInputs([documents].flat(), diagnostics);
  if (!options.diagnostics) throwFirstError(diagnostics);
  return manuals;
}

/** Runs the manuals' examples, claims and additions. A check that fails is a result, and is not thrown. */
export function verify(manuals: Manual | readonly Manual[], options: VerifyOptions = {}): Promise<Report> {
  return reporting(options, (diagnostics) =>
    runChecks(collectChecks([manuals].flat(), { diagnostics }), { ...options, diagnostics }),
  );
}

/** Writes the manual's tree as one file. Info is bytes, in the manual's own encoding. */
export function write(manual: Manual, format: 'info', options?: WriteOptions): Promise<Uint8Array>;
export function write(manual: Manual, format: Exclude<OutputFormat, 'info'>, options?: WriteOptions): Promise<string>;
export function write(manual: Manual, format: OutputFormat, options?: WriteOptions): Promise<string | Uint8Array>;
export function write(manual: Manual, format: OutputFormat, options: WriteOptions = {}): Promise<string | Uint8Array> {
  return reporting(options, async (diagnostics) => {
    if (!Object.hasOwn(WRITERS, format)) {
      throw new TruemanError('usage', `"${format}" is not one of ${Object.keys(WRITERS).join(', ')}`);
    }
    const { extension, writeString, isBinary } = WRITERS[format];
    const names = { fileName: `${manual.name}.${extension}`, inputName: basename(manual.source.path) };
    const settings = { ...names, fillColumn: options.fillColumn, diagnostics };
    const input = { tree: manual.tree, linked: async () => manual };
    if (writeString) return writeString(input, settings);
    const content = (await writeFiles(input, format, settings))[0]?.content ?? '';
    return isBinary || typeof content === 'string' ? content : new TextDecoder().decode(content);
  });
}

/** What `trueman build` does. Gives the report, or nothing if a manual's errors stopped the build. */
export function build(sources: string | readonly string[], options: BuildOptions): Promise<Report | undefined> {
  return reporting(options, async (diagnostics) => {
    return (await buildManuals([sources].flat(), { ...options, diagnostics }))?.report;
  });
}
