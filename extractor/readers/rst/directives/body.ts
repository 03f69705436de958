import type { Block, Container, Inline } from '../../../tree/nodes.ts';
import { lineBlock } from '../blocks/line-block.ts';
import { blockQuotes } from '../blocks/prose.ts';
import { indexTerms } from '../index-terms.ts';
import { positionOf, regionText } from '../lines.ts';
import { addClasses, classNames, referenceName } from '../names.ts';
import { addBlock, type Call, type Directive, DirectiveFault, type Directives } from './directive.ts';
import { ANY, CLASSES, COMMON, COUNT, each, FLAG, TEXT } from './options.ts';

function inlineArgument({ document, argument, line }: Call): Inline[] {
  return document.inline(argument, line);
}

function addContainer(call: Call, role: Container['role'], children: Block[], classes?: string[]): void {
  addBlock(call, { type: 'container', role, classes, children });
}

function aside(role: 'topic' | 'sidebar'): Directive['run'] {
  return (call) => {
    const { document, holder, argument, options, line, content } = call;
    const mayStand = holder === 'section' || holder === 'description' || (holder === 'sidebar' && role === 'topic');
    if (!mayStand) document.report('rst-directive', `a ${role} cannot stand inside another block`, line);
    const subtitle = options.get('subtitle');
    if (subtitle && !argument) throw new DirectiveFault(':subtitle: needs a title');
    const title = argument ? inlineArgument(call) : undefined;
    const children: Block[] = subtitle
      ? [{ type: 'rubric', depth: document.sectionDepth + 2, children: document.inline(subtitle, line) }]
      : [];
    document.blocks(content, role === 'sidebar' ? 'sidebar' : 'body', children);
    addBlock(call, { type: 'container', role, title, children });
  };
}

const quotation: Directive = {
  content: 'required',
  run({ document, content, name, out }) {
    const count = out.length;
    blockQuotes(document, content, out);
    for (const quote of out.slice(count)) addClasses(quote, [name]);
  },
};

const math: Directive = {
  options: { ...COMMON, label: TEXT, ...each('nowrap no-wrap', FLAG) },
  content: 'required',
  run(call) {
    const { document, options, content, position, out } = call;
    const label = options.get('label');
    if (label) out.push(document.targets.label(referenceName(label), position));
    const source = regionText(content);
    const formulas = options.has('nowrap') || options.has('no-wrap') ? [source] : source.split(/\n{2,}/);
    for (const value of formulas) addBlock(call, { type: 'math', value });
  },
};

export const BODY_DIRECTIVES: Directives = {
  topic: { argument: 'required', options: COMMON, content: 'required', run: aside('topic') },
  sidebar: { argument: 'optional', options: { ...COMMON, subtitle: TEXT }, content: 'required', run: aside('sidebar') },
  rubric: {
    argument: 'required',
    options: { ...COMMON, 'heading-level': COUNT },
    run: (call) =>
      addBlock(call, { type: 'rubric', depth: call.document.sectionDepth + 1, children: inlineArgument(call) }),
  },
  epigraph: quotation,
  highlights: quotation,
  'pull-quote': quotation,
  compound: {
    options: COMMON,
    content: 'required',
    run: (call) => addContainer(call, 'plain', call.document.blocks(call.content), ['compound']),
  },
  container: {
    argument: 'optional',
    options: { name: ANY },
    content: 'required',
    run(call) {
      const { document, argument, content } = call;
      if (argument && !CLASSES.accepts(argument)) throw new DirectiveFault('the argument must be class names');
      addContainer(call, 'plain', document.blocks(content), classNames(argument));
    },
  },
  'line-block': {
    options: COMMON,
    content: 'required',
    run(call) {
      const verses = call.content.lines.map((line) => ({
        indent: line.text ? line.indent : undefined,
        content: call.document.inline(line.text, line),
      }));
      addBlock(call, lineBlock(call.document, verses, call.line));
    },
  },
  math,
};

const contentOnly: Directive['run'] = ({ document, content, out }) => {
  document.blocks(content, 'body', out);
};

export const SPHINX_BODY_DIRECTIVES: Directives = {
  centered: {
    argument: 'required',
    run: (call) =>
      addContainer(call, 'center', [
        { type: 'paragraph', children: [{ type: 'strong', children: inlineArgument(call) }] },
      ]),
  },
  hlist: { options: { columns: COUNT }, content: 'required', run: contentOnly },
  acks: { content: 'required', run: contentOnly },
  index: {
    argument: 'required',
    options: { name: ANY },
    run({ document, argumentLines, out }) {
      for (const line of argumentLines)
        for (const term of indexTerms(line.text, document, positionOf(line))) out.push(term);
    },
  },
};
