import { basename, dirname } from 'node:path';
import type { Root as MdastRoot } from 'mdast';
import type { Plugin, Processor } from 'unified';
import type { VFile } from 'vfile';
import type { RstConfig } from '../config/rst.ts';
import { decodeText } from '../files/decode.ts';
import type { Manual } from '../link/manual.ts';
import type { Reader } from '../readers/context.ts';
import { traitsOf } from '../readers/index.ts';
import { readInfo } from '../readers/info/index.ts';
import { readMarkdown, readMdast } from '../readers/markdown/index.ts';
import { readPythonLatex } from '../readers/python-latex/index.ts';
import { readRst } from '../readers/rst/index.ts';
import { readTexinfo } from '../readers/texinfo/index.ts';
import { stemOf } from '../sources/format.ts';
import { restoreCode, showCode } from '../tree/code-view.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { fromMdast } from '../tree/from-mdast.ts';
import type { InputFormat, Root } from '../tree/nodes.ts';
import { loadTypesetters, renderHtml } from '../writers/html/index.ts';
import type { OutputFormat } from '../writers/index.ts';
import { writeInfo, writeText } from '../writers/info/index.ts';
import { writeMan } from '../writers/man/index.ts';
import { writeMarkdown, writeMdast } from '../writers/markdown/index.ts';
import { linkAlone } from './link-alone.ts';
import { contextOf } from './read.ts';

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
    // A plugin added here runs after all the user's. A copy of the processor adds its own, after any further ones.
    const owner: unknown = this;
    this.use(function (this: unknown) {
      return this === owner ? restoreCode : undefined;
    });
    return showCode as never;
  };
}

/** A copy that the writers can take, of a parser's tree that plugins may have changed, or of any other mdast. */
function adopted(given: Root | MdastRoot, file: VFile, diagnostics: Diagnostics): Root {
  const tree = structuredClone(given) as Root;
  const path = pathOf(file);
  restoreCode(tree);
  if (tree.meta?.format) return { ...tree, children: fromMdast(tree, { file: path }) };
  const context = contextOf({ format: 'markdown', path, folders: [dirname(path)] }, 'html', diagnostics);
  return readMdast(tree as MdastRoot, String(file), context);
}

function linked(tree: Root, file: VFile, diagnostics: Diagnostics): Manual {
  return linkAlone({ format: tree.meta.format, path: pathOf(file), folders: [] }, tree, diagnostics);
}

function withNodes(tree: Root, file: VFile, diagnostics: Diagnostics): Root {
  return traitsOf(tree).names === 'nodes' ? tree : linked(tree, file, diagnostics).tree;
}

type Write<Result> = (tree: Root, file: VFile, options: FillOptions & { diagnostics: Diagnostics }) => Result;

function compiler(write: Write<string | Uint8Array>): (this: Processor, options?: FillOptions) => undefined {
  return function attach(options) {
    this.compiler = (tree, file) =>
      reportingTo(file, (diagnostics) =>
        write(adopted(tree as Root, file, diagnostics), file, { ...options, diagnostics }),
      );
  };
}

export const texinfoParse: ParserPlugin = parser('texinfo', readTexinfo);
export const rstParse: ParserPlugin = parser('rst', readRst);
export const markdownParse: ParserPlugin = parser('markdown', readMarkdown);
export const infoParse: ParserPlugin = parser('info', readInfo);
export const pythonLatexParse: ParserPlugin = parser('python-latex', readPythonLatex);

/** Gives bytes, since the tag table counts them in the manual's own encoding. */
export const infoStringify: Plugin<[FillOptions?], Root | MdastRoot, Uint8Array> = compiler((tree, file, options) => {
  const names = { fileName: tree.meta.fileName ?? `${stemOf(pathOf(file))}.info`, inputName: basename(pathOf(file)) };
  const files = writeInfo(withNodes(tree, file, options.diagnostics), { ...names, ...options });
  return Buffer.concat(files.map(({ bytes }) => bytes));
});

export const textStringify: Plugin<[FillOptions?], Root | MdastRoot, string> = compiler((tree, file, options) =>
  writeText(withNodes(tree, file, options.diagnostics), options),
);

export const manStringify: Plugin<[], Root | MdastRoot, string> = compiler((tree, file, { diagnostics }) =>
  writeMan(linked(tree, file, diagnostics), { diagnostics }),
);

export const markdownStringify: Plugin<[], Root | MdastRoot, string> = compiler((tree, file, { diagnostics }) =>
  writeMarkdown(linked(tree, file, diagnostics), { diagnostics }),
);

/** Turns a manual into plain mdast with GFM: the tree that `markdownStringify` writes. */
export const toMdast: Plugin<[], Root, MdastRoot> = () => (tree, file) =>
  reportingTo(file, (diagnostics) =>
    writeMdast(linked(adopted(tree, file, diagnostics), file, diagnostics), { diagnostics }),
  );

/** Needs `process`, not `processSync`: the highlighter's grammars are loaded in the run phase. */
export const htmlStringify = function attach(this: Processor): unknown {
  const loaded = new WeakMap<VFile, Awaited<ReturnType<typeof loadTypesetters>>>();
  this.compiler = (tree, file) =>
    reportingTo(file, (diagnostics) => {
      const typesetters = loaded.get(file) ?? file.fail('htmlStringify needs the run phase: call process()');
      return renderHtml(linked(adopted(tree as Root, file, diagnostics), file, diagnostics), typesetters, {
        diagnostics,
      });
    });
  return async (tree: Root, file: VFile) => {
    const ignored = new Diagnostics();
    loaded.set(file, await loadTypesetters([linked(adopted(tree, file, ignored), file, ignored)]));
  };
} as Plugin<[], Root | MdastRoot, string>;
