import type { Block, Inline } from '../../../tree/nodes.ts';
import { text } from '../../sphinx/nodes.ts';
import { fieldMarker } from '../blocks/starts.ts';
import { type Region, regionOf } from '../lines.ts';
import { codeBlock, type DocumentState, type Problem } from '../state.ts';
import { withPrefix } from './declared.ts';
import { addBlock, type Directive, type DirectiveSource } from './directive.ts';
import { builtInDirective } from './lookup.ts';
import { describe } from './standard-domain.ts';

/** Directives of extensions whose content is no prose. */
export const HOLDS_CODE = /^(?:mermaid|graphviz|digraph|uml|plantuml|code-cell|raw-cell|jupyter-execute|tikz)$/;

/** Content whose indents make no sense as reST is in some other language, and is shown as typed. */
function blocksOrCode(document: DocumentState, region: Region): Block[] {
  const outer = document.trial;
  const problems: Problem[] = [];
  document.trial = problems;
  const blocks = document.blocks(region, 'description');
  document.trial = outer;
  if (problems.some(({ code }) => code === 'rst-indentation')) return [codeBlock(region)];
  for (const { code, message, where } of problems) document.report(code, message, where);
  return blocks;
}

/** Whether the first line is an argument, and not the start of a sentence that goes on below. */
function startsWithArgument({ lines }: Region): boolean {
  const [first, second] = lines;
  if (!first || !second) return false;
  return second.text === '' || fieldMarker(second.text) !== undefined || /^[\d. ]+$/.test(first.text);
}

const note: Directive = {
  content: 'optional',
  run(call) {
    const { document, name, line, content } = call;
    const words = name.replace(/[-_]/g, ' ');
    const label = words.charAt(0).toUpperCase() + words.slice(1);
    const [first, ...rest] = content.lines;
    const hasArgument = first?.number === line.number && startsWithArgument(content);
    const title: Inline[] = hasArgument ? [text(`${label}: `), ...document.inline(first.text, first)] : [text(label)];
    const region = regionOf(hasArgument ? rest : content.lines);
    const children =
      HOLDS_CODE.test(name) && region.lines.length > 0 ? [codeBlock(region)] : blocksOrCode(document, region);
    addBlock(call, { type: 'admonition', kind: 'unknown', title, children });
  },
};

/** Extensions name their directives after Sphinx's: `coroutinemethod` describes a method, and `js:class` something. */
export function guessDirective({ name, block }: DirectiveSource): Directive {
  const argument = block.lines[0]?.text ?? '';
  const [, prefix, type] = /^([a-z]+?)-?(function|method)$/.exec(name) ?? [];
  const model = type && /^[\w.]+\(/.test(argument) ? builtInDirective(`py:${type}`) : undefined;
  if (model) return withPrefix(model, prefix);
  return name.includes(':') && argument ? describe : note;
}
