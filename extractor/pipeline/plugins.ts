import { basename, dirname } from 'node:path';
import type { Plugin, Processor } from 'unified';
import type { VFile } from 'vfile';
import type { RstConfig } from '../config/rst.ts';
import { decodeText } from '../files/decode.ts';
import { linkOne } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import type { Reader } from '../readers/context.ts';
import { traitsOf } from '../readers/index.ts';
import { readInfo } from '../readers/info/index.ts';
import { readMarkdown } from '../readers/markdown/index.ts';
import { readPythonLatex } from '../readers/python-latex/index.ts';
import { readRst } from '../readers/rst/index.ts';
import { readTexinfo } from '../readers/texinfo/index.ts';
import { stemOf } from '../sources/format.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import type { InputFormat, Root } from '../tree/nodes.ts';
import { loadTypesetters, renderHtml } from '../writers/html/index.ts';
import type { OutputFormat } from '../writers/index.ts';
import { writeInfo, writeText } from '../writers/info/index.ts';
import { writeMan } from '../writers/man/index.ts';
import { writeMarkdown } from '../writers/markdown/index.ts';
import { contextOf } from './read.ts';
import { unconfiguredSource } from './unconfigured.ts';

export interface ParseOptions {
  /** What the tree is for, which decides `@ifinfo`, `@ifhtml` and `only`. By default `html`. */
  target?: OutputFormat;
  /** Folders that includes may come from, beside the file's own. */
  include?: string[];
  /** Texinfo's flags. */
  variables?: Record<string, string>;
  rst?: RstConfig;
}

export interface FillOptions {
  fillColumn?: number;
}

type ParserPlugin = Plugin<[ParseOptions?], string, Root>;

function pathOf(file: VFile): string {
  return file.path ?? 'manual';
}

/** Hands what `work` reports to the file, as messages. */
function reportingTo<Value>(file: VFile, work: (diagnostics: Diagnostics) => Value): Value {
  const diagnostics = new Diagnostics();
  const value = work(diagnostics);
  for (const { message, code, severity, line, column = 1, file: where } of diagnostics.all) {
    const added = file.message(message, {
      place: line ? { line, column } : undefined,
      ruleId: code,
      source: 'trueman',
    });
    added.fatal = severity === 'note' ? undefined : severity === 'error';
    added.file = where ?? added.file;
  }
  return value;
}

function parser(format: InputFormat, read: Reader): ParserPlugin {
  return function attach({ target = 'html', include = [], variables = {}, rst } = {}) {
    this.parser = (_, file) =>
      reportingTo(file, (diagnostics) => {
        const path = pathOf(file);
        const source = { format, path, folders: [dirname(path), ...include], config: { variables, rst } };
        return read(decodeText(Buffer.from(file.value), path, { diagnostics }), contextOf(source, target, diagnostics));
      });
  };
}

/** Linking adds anchors, so it works on a copy. */
function linked(tree: Root, file: VFile, diagnostics: Diagnostics): Manual {
  const source = unconfiguredSource({ format: tree.meta.format, path: pathOf(file), folders: [] });
  return linkOne({ source, tree: structuredClone(tree) }, diagnostics);
}

function withNodes(tree: Root, file: VFile, diagnostics: Diagnostics): Root {
  return traitsOf(tree).names === 'nodes' ? tree : linked(tree, file, diagnostics).tree;
}

type Write<Result> = (tree: Root, file: VFile, options: FillOptions & { diagnostics: Diagnostics }) => Result;

function compiler(write: Write<string | Uint8Array>): (this: Processor, options?: FillOptions) => undefined {
  return function attach(options) {
    this.compiler = (tree, file) =>
      reportingTo(file, (diagnostics) => write(tree as Root, file, { ...options, diagnostics }));
  };
}

export const texinfoParse: ParserPlugin = parser('texinfo', readTexinfo);
export const rstParse: ParserPlugin = parser('rst', readRst);
export const markdownParse: ParserPlugin = parser('markdown', readMarkdown);
export const infoParse: ParserPlugin = parser('info', readInfo);
export const pythonLatexParse: ParserPlugin = parser('python-latex', readPythonLatex);

/** Gives bytes, since the tag table counts them in the manual's own encoding. */
export const infoStringify: Plugin<[FillOptions?], Root, Uint8Array> = compiler((tree, file, options) => {
  const names = { fileName: tree.meta.fileName ?? `${stemOf(pathOf(file))}.info`, inputName: basename(pathOf(file)) };
  const files = writeInfo(withNodes(tree, file, options.diagnostics), { ...names, ...options });
  return Buffer.concat(files.map(({ bytes }) => bytes));
});

export const textStringify: Plugin<[FillOptions?], Root, string> = compiler((tree, file, options) =>
  writeText(withNodes(tree, file, options.diagnostics), options),
);

export const manStringify: Plugin<[], Root, string> = compiler((tree, file, { diagnostics }) =>
  writeMan(linked(tree, file, diagnostics), { diagnostics }),
);

export const markdownStringify: Plugin<[], Root, string> = compiler((tree, file, { diagnostics }) =>
  writeMarkdown(linked(tree, file, diagnostics), { diagnostics }),
);

/** Needs `process`, not `processSync`: the highlighter's grammars are loaded in the run phase. */
export const htmlStringify = function attach(this: Processor): unknown {
  const loaded = new WeakMap<VFile, Awaited<ReturnType<typeof loadTypesetters>>>();
  this.compiler = (tree, file) =>
    reportingTo(file, (diagnostics) => {
      const typesetters = loaded.get(file) ?? file.fail('htmlStringify needs the run phase: call process()');
      return renderHtml(linked(tree as Root, file, diagnostics), typesetters, { diagnostics });
    });
  return async (tree: Root, file: VFile) => {
    loaded.set(file, await loadTypesetters([linked(tree, file, new Diagnostics())]));
  };
} as Plugin<[], Root, string>;
