import { basename, delimiter, dirname, join } from 'node:path';
import { isFolder } from '../files/paths.ts';
import { writeAtomically } from '../files/write.ts';
import { isFitToWrite, readSource } from '../pipeline/read.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { InputFormat, Root } from '../tree/nodes.ts';
import { type OutputFormat, WRITERS, writeFiles } from '../writers/index.ts';
import type { MakeinfoRelease } from '../writers/info/style.ts';
import { type ConvertInput, findInputs } from './convert-input.ts';
import { Destinations } from './destinations.ts';
import { reportFailure, withDiagnostics } from './output.ts';
import { turnOffInlining } from './short-run.ts';

interface ConvertFlags {
  to: OutputFormat;
  from?: InputFormat;
  output?: string;
  include: string[];
  variables: ReadonlyMap<string, string | null>;
  /** False after `--no-split`. */
  split: boolean;
  splitSize?: number;
  fillColumn?: number;
  like?: MakeinfoRelease;
  force?: boolean;
  use?: string[];
}

function checkUsage({ output, splitSize, split }: ConvertFlags, isSeveral: boolean): void {
  if (isSeveral && output === undefined) throw new TruemanError('usage', 'several inputs need a folder: give -o DIR');
  if (splitSize !== undefined && split && output === undefined) {
    throw new TruemanError('usage', '--split-size writes several files, so it needs -o');
  }
}

async function convertInput(
  { source, stem }: ConvertInput,
  pathFor: (tree: Root) => string | undefined,
  flags: ConvertFlags,
  diagnostics: Diagnostics,
): Promise<void> {
  const { to, like, fillColumn, force, use, variables, include } = flags;
  const folders = [...source.folders, ...include.flatMap((list) => list.split(delimiter))];
  const tree = await readSource({ ...source, folders, variables, use: use && { plugins: use } }, to, diagnostics);
  const path = pathFor(tree);
  if (!force && !isFitToWrite(source.format, diagnostics.all)) return;
  const ownName = WRITERS[to].ownName?.(tree) || `${stem}.${WRITERS[to].extension}`;
  const splitSize = flags.split ? flags.splitSize : undefined;
  const inputName = basename(source.path);
  const options = { diagnostics, fileName: basename(path ?? ownName), inputName, fillColumn, splitSize, like };
  const linked = async () => (await import('../pipeline/link-alone.ts')).linkAlone(source, tree, diagnostics);
  const files = await writeFiles({ tree, linked }, to, options);
  if (!force && !isFitToWrite(source.format, diagnostics.all)) return;
  if (path === undefined) for (const { content } of files) process.stdout.write(content);
  else writeAtomically(files.map((file) => ({ ...file, path: join(dirname(path), file.path) })));
}

/** An input that fails does not stop the others. The exit status is the worst of them. */
export async function convertCommand(specs: string[], given: ConvertFlags): Promise<number> {
  turnOffInlining();
  const flags = { ...given, output: given.output === '-' ? undefined : given.output };
  const { to, from, output, force } = flags;
  checkUsage(flags, specs.length > 1);
  const destinations = new Destinations(specs);

  const convertSpec = async (spec: string, diagnostics: Diagnostics): Promise<number> => {
    const inputs = await findInputs(spec, from, diagnostics);
    const isSeveral = specs.length > 1 || inputs.length > 1;
    checkUsage(flags, isSeveral);
    const isToFolder = output !== undefined && (isSeveral || output.endsWith('/') || isFolder(output));
    for (const input of inputs) {
      const pathFor = (tree: Root): string | undefined => {
        const name = WRITERS[to].nameInFolder?.(tree, input.stem) ?? `${input.stem}.${WRITERS[to].extension}`;
        const path = isToFolder ? join(output, name) : output;
        if (path !== undefined) destinations.claim(path, input.source.path);
        return path;
      };
      await convertInput(input, pathFor, flags, diagnostics);
    }
    return diagnostics.hasErrors && !force ? 1 : 0;
  };

  let status = 0;
  for (const spec of specs) {
    const own = await withDiagnostics((diagnostics) => convertSpec(spec, diagnostics)).catch(reportFailure);
    status = Math.max(status, own);
  }
  return status;
}
