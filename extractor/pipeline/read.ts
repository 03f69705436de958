import { Bulk } from '../files/bulk.ts';
import { readTextFile } from '../files/decode.ts';
import type { ReadContext } from '../readers/context.ts';
import { READERS } from '../readers/index.ts';
import { readingFormat } from '../sources/format.ts';
import { manualFiles } from '../sources/manual-files.ts';
import type { NavSource } from '../sources/nav/index.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostic } from '../tree/diagnostics.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { InputFormat, Root } from '../tree/nodes.ts';

/** As much of a source as reading needs, which `convert` can make without loading the configuration's schema. */
export interface Readable extends Pick<Source, 'format' | 'path' | 'documents' | 'folders' | 'use'>, NavSource {
  /** The text at `path`, where it is at hand already. */
  text?: string;
  /** From `-D` and `-U`, over the configuration's. */
  variables?: ReadonlyMap<string, string | null>;
  alsoFor?: ReadContext['alsoFor'];
}

export function contextOf(source: Readable, target: string, diagnostics: Diagnostics, bulk?: Bulk): ReadContext {
  const { path: file, folders, config, variables = [], alsoFor } = source;
  return {
    file,
    files: manualFiles(folders, diagnostics, bulk),
    diagnostics,
    target,
    alsoFor,
    variables: new Map([...Object.entries(config?.variables ?? {}), ...variables]),
    rst: config?.rst,
    allowRawHtml: config?.site?.allowRawHtml,
  };
}

async function parse(source: Readable, target: string, diagnostics: Diagnostics): Promise<Root> {
  const { format, path, documents, text } = source;
  const readers = await READERS[readingFormat(format, documents)].load();
  const bulk = new Bulk();
  const context = contextOf(source, target, diagnostics, bulk);
  if (!documents) return readers.file(bulk.admit(text ?? readTextFile(path, { diagnostics }), path), context);
  if (!readers.folder) throw new TruemanError('usage', `a ${format} manual is read from its main file`, { file: path });
  const readPage = (file: string): string => new Bulk().admit(readTextFile(file, { diagnostics }), file);
  const tree = readers.folder(
    documents.map((document) => ({ ...document, text: readPage(document.file) })),
    context,
  );
  return (await import('../sources/nav/index.ts')).withNavigation(tree, source, diagnostics);
}

export async function readSource(source: Readable, target: string, diagnostics: Diagnostics): Promise<Root> {
  const tree = await parse(source, target, diagnostics);
  if (!source.use) return tree;
  return (await import('./use.ts')).runPlugins(tree, source.use, source.path, diagnostics);
}

/** Whether an input with these problems may still be written. It may not if a part of it was refused. */
export function isFitToWrite(format: InputFormat, problems: readonly Diagnostic[]): boolean {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (READERS[format].errorsStopOutput) return errors.length === 0;
  return !errors.some(({ code }) => code === 'limit-exceeded' || code === 'file-outside' || code === 'not-a-manual');
}
