import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, readTextFile } from '../files/decode.ts';
import { isFile, statOf } from '../files/paths.ts';
import type { Manual } from '../link/manual.ts';
import type { Readable } from '../pipeline/read.ts';
import { detectFormat, refuseOtherKinds, stemOf } from '../sources/format.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { InputFormat, Root } from '../tree/nodes.ts';
import { log } from './output.ts';

const STANDARD_INPUT = '-';

export interface ConvertInput {
  readable: Readable;
  /** What the output is named after. */
  stem: string;
  inputName: string;
  link(tree: Root): Promise<Manual>;
}

interface InputOptions {
  from?: InputFormat;
  include: string[];
  variables: ReadonlyMap<string, string | null>;
  diagnostics: Diagnostics;
}

async function linkAlone(source: Source, tree: Root, diagnostics: Diagnostics): Promise<Manual> {
  const { linkOne } = await import('../link/index.ts');
  return linkOne({ source, tree }, diagnostics);
}

function plainFile(path: string, { from, include, variables, diagnostics }: InputOptions): ConvertInput {
  const isPiped = !isFile(path);
  const file = path === STANDARD_INPUT ? 'stdin' : path;
  const text = isPiped
    ? decodeText(readFileSync(path === STANDARD_INPUT ? 0 : path), file, { diagnostics })
    : readTextFile(path, { diagnostics });
  refuseOtherKinds(file, text);
  const format = from ?? detectFormat(file, text);
  const readable = { format, path: file, text, folders: [isPiped ? '.' : dirname(path), ...include], variables };
  return {
    readable,
    stem: stemOf(file),
    inputName: basename(file),
    async link(tree) {
      const { unconfiguredSource } = await import('../pipeline/unconfigured.ts');
      return linkAlone(unconfiguredSource(readable), tree, diagnostics);
    },
  };
}

function isPlainFile(spec: string): boolean {
  if (spec === STANDARD_INPUT) return true;
  const isConfigured = ['manual.yaml', 'manual.yml'].some((name) => existsSync(join(dirname(spec), name)));
  return !isConfigured && statOf(spec)?.isDirectory() === false;
}

/** A file with no `manual.yaml` beside it is read as it is, which spares loading all that finds a SOURCE. */
export async function findInputs(spec: string, options: InputOptions): Promise<ConvertInput[]> {
  const { from, include, variables, diagnostics } = options;
  if (isPlainFile(spec) || (from && isFile(spec))) return [plainFile(spec, options)];
  const { resolveSources } = await import('../sources/resolve.ts');
  return (await resolveSources([spec], { diagnostics, log })).map((source) => ({
    readable: { ...source, folders: [...source.folders, ...include], variables },
    stem: isFile(spec) && !/\.ya?ml$/i.test(spec) ? stemOf(spec) : source.name,
    inputName: basename(source.path),
    link: (tree) => linkAlone(source, tree, diagnostics),
  }));
}
