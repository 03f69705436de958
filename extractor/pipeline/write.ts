import type { OutputFile } from '../files/write.ts';
import type { Manual } from '../link/manual.ts';
import type { OutputFormat } from '../readers/context.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Root } from '../tree/nodes.ts';

export interface WriteOptions {
  diagnostics: Diagnostics;
  /** The output's own name, which an Info file states. */
  fileName: string;
  inputName: string;
  fillColumn?: number;
  splitSize?: number;
}

/** A tree, and the way to link it for the writers that need that. */
export interface Writable {
  tree: Root;
  linked(): Promise<Manual>;
}

export const EXTENSIONS: Readonly<Record<OutputFormat, string>> = {
  info: 'info',
  text: 'txt',
  man: '1',
  html: 'html',
  markdown: 'md',
  json: 'json',
};

/** Texinfo and Info name their own nodes; the other formats get theirs from the pages that linking finds. */
export function hasOwnNodes({ meta }: Root): boolean {
  return meta.format === 'texinfo' || meta.format === 'info';
}

async function withNodes({ tree, linked }: Writable): Promise<Root> {
  return hasOwnNodes(tree) ? tree : (await linked()).tree;
}

async function writeOne(
  input: Writable,
  format: Exclude<OutputFormat, 'info'>,
  options: WriteOptions,
): Promise<OutputFile['content']> {
  switch (format) {
    case 'text':
      return (await import('../writers/info/index.ts')).writeTextFile(await withNodes(input), options);
    case 'man':
      return (await import('../writers/man/index.ts')).writeMan(await input.linked(), options);
    case 'html':
      return (await import('../writers/html/index.ts')).writeHtml(await input.linked(), options);
    case 'markdown':
      return (await import('../writers/markdown/index.ts')).writeMarkdown(await input.linked(), options);
    case 'json':
      return (await import('../writers/json.ts')).writeJson(input.tree);
  }
}

/** One file, or for split Info the main file and then its parts. Only the writer that is asked for is loaded. */
export async function writeFormat(input: Writable, format: OutputFormat, options: WriteOptions): Promise<OutputFile[]> {
  if (format !== 'info') return [{ path: options.fileName, content: await writeOne(input, format, options) }];
  const { writeInfo } = await import('../writers/info/index.ts');
  return writeInfo(await withNodes(input), options).map(({ name, bytes }) => ({ path: name, content: bytes }));
}
