import type { InputFormat } from '../tree/nodes.ts';
import type { FolderReader, Reader } from './context.ts';

export interface Readers {
  file: Reader;
  folder?: FolderReader;
}

/** Loaded on demand, so that a run pays for no format that it does not read. */
export const READERS: Readonly<Record<InputFormat, () => Promise<Readers>>> = {
  async texinfo() {
    return { file: (await import('./texinfo/index.ts')).readTexinfo };
  },
  async info() {
    return { file: (await import('./info/index.ts')).readInfo };
  },
  async rst() {
    const { readRst, readRstFolder } = await import('./rst/index.ts');
    return { file: readRst, folder: readRstFolder };
  },
  async markdown() {
    const { readMarkdown, readMarkdownFolder } = await import('./markdown/index.ts');
    return { file: readMarkdown, folder: readMarkdownFolder };
  },
  async 'python-latex'() {
    const { readPythonLatex, readPythonLatexFolder } = await import('./python-latex/index.ts');
    return { file: readPythonLatex, folder: readPythonLatexFolder };
  },
};
