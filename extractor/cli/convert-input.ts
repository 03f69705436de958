import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readStandardInput } from '../files/bytes.ts';
import { decodeText, readTextFile } from '../files/decode.ts';
import { isFile, statOf } from '../files/paths.ts';
import type { LoneSource } from '../pipeline/link-alone.ts';
import type { Readable } from '../pipeline/read.ts';
import { detectFormat, stemOf } from '../sources/format.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';
import { log } from './output.ts';

const STANDARD_INPUT = '-';

export interface ConvertInput {
  source: LoneSource & Pick<Readable, 'text'>;
  /** What the output is named after. */
  stem: string;
}

function plainFile(path: string, from: InputFormat | undefined, diagnostics: Diagnostics): ConvertInput {
  const isPiped = !isFile(path);
  const file = path === STANDARD_INPUT ? 'stdin' : path;
  const text =
    path === STANDARD_INPUT
      ? decodeText(readStandardInput(), file, { diagnostics })
      : readTextFile(path, { diagnostics });
  const format = detectFormat(file, text, from);
  return { source: { format, path: file, text, folders: [isPiped ? '.' : dirname(path)] }, stem: stemOf(file) };
}

function isPlainFile(spec: string): boolean {
  if (spec === STANDARD_INPUT) return true;
  const isConfigured = ['manual.yaml', 'manual.yml'].some((name) => existsSync(join(dirname(spec), name)));
  return !isConfigured && statOf(spec)?.isDirectory() === false;
}

/** A file with no `manual.yaml` beside it is read as it is, which spares loading all that finds a SOURCE. */
export async function findInputs(
  spec: string,
  from: InputFormat | undefined,
  diagnostics: Diagnostics,
): Promise<ConvertInput[]> {
  if (isPlainFile(spec) || (from && isFile(spec))) return [plainFile(spec, from, diagnostics)];
  const { resolveSources } = await import('../sources/resolve.ts');
  return (await resolveSources([spec], { diagnostics, log })).map((source) => ({
    source,
    stem: isFile(spec) && !/\.ya?ml$/i.test(spec) ? stemOf(spec) : source.name,
  }));
}
