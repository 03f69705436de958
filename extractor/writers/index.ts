import type { OutputFile } from '../files/write.ts';
import type { Manual } from '../link/manual.ts';
import { traitsOf } from '../readers/index.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { MAN_SECTION } from '../tree/man-header.ts';
import type { Root } from '../tree/nodes.ts';
import type { MakeinfoRelease } from './info/style.ts';

/** A tree, and the way to link it for the writers that need that. */
interface Writable {
  tree: Root;
  linked(): Promise<Manual>;
}

interface WriteSettings {
  diagnostics: Diagnostics;
  /** The output's own name, which an Info file states. */
  fileName: string;
  inputName: string;
  fillColumn?: number;
  splitSize?: number;
  like?: MakeinfoRelease;
}

interface OutputWriter {
  extension: string;
  /** One file's content, or a main file and then its parts. It loads the writer's code when it is called. */
  write(input: Writable, settings: WriteSettings): Promise<OutputFile['content'] | OutputFile[]>;
  /** What the library gives where the file is not in UTF-8. */
  writeString?(input: Writable, settings: WriteSettings): Promise<string>;
  /** The library gives the file's bytes, and not a string. */
  isBinary?: boolean;
  /** The name that the manual itself gives to this output. */
  ownName?(tree: Root): string | undefined;
  /** The name of the output in a folder, where that is not the input's stem and the `extension`. */
  nameInFolder?(tree: Root, stem: string): string | undefined;
}

/** A format that names no nodes gets them from the pages that linking finds. */
async function withNodes({ tree, linked }: Writable): Promise<Root> {
  return traitsOf(tree).names === 'nodes' ? tree : (await linked()).tree;
}

const info: OutputWriter = {
  extension: 'info',
  isBinary: true,
  ownName: ({ meta }) => meta.fileName,
  async write(input, settings) {
    const files = (await import('./info/index.ts')).writeInfo(await withNodes(input), settings);
    return files.map(({ name, bytes }) => ({ path: name, content: bytes }));
  },
};

const text: OutputWriter = {
  extension: 'txt',
  write: async (input, settings) => (await import('./info/index.ts')).writeTextFile(await withNodes(input), settings),
  async writeString({ tree }, settings) {
    // Linking does this for the other outputs.
    if (traitsOf(tree).names !== 'nodes') (await import('../tree/line-breaks.ts')).joinUnspacedLines(tree);
    return (await import('./info/index.ts')).writeText(tree, settings);
  },
};

const man: OutputWriter = {
  extension: '1',
  nameInFolder({ meta }, stem) {
    const section = meta.manPage?.section;
    return section && `${stem.replace(new RegExp(String.raw`\.${MAN_SECTION}$`), '')}.${section}`;
  },
  write: async ({ linked }, settings) => (await import('./man/index.ts')).writeMan(await linked(), settings),
};

const html: OutputWriter = {
  extension: 'html',
  write: async ({ linked }, settings) => (await import('./html/index.ts')).writeHtml(await linked(), settings),
};

const markdown: OutputWriter = {
  extension: 'md',
  write: async ({ linked }, settings) => (await import('./markdown/index.ts')).writeMarkdown(await linked(), settings),
};

const json: OutputWriter = {
  extension: 'json',
  write: async ({ tree }) => (await import('./json.ts')).writeJson(tree),
};

/** Every output format, by the name that `--to` takes. */
export const WRITERS = { info, text, man, html, markdown, json };

export type OutputFormat = keyof typeof WRITERS;

export async function writeFiles(
  input: Writable,
  format: OutputFormat,
  settings: WriteSettings,
): Promise<OutputFile[]> {
  const written = await WRITERS[format].write(input, settings);
  return Array.isArray(written) ? written : [{ path: settings.fileName, content: written }];
}
