import fc from 'fast-check';
import { link } from '../../extractor/link/index.ts';
import { manualSchema } from '../../extractor/sources/project.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import type { Block, Inline, Style, TreeNode } from '../../extractor/tree/nodes.ts';
import { walk } from '../../extractor/tree/walk.ts';

/** What means something to roff, tbl, Markdown or HTML. */
const MARKUP =
  String.raw`. ' .SH .so 'br \ \fB \" \n(xx \c T{ T} _ = " -- - ~ ~~ ^ * ** __ # > | \| [ ] ( ) ![ [^1] <b> </b> &amp; 1. + $ : é ß 日本`
    .split(' ')
    .concat('`', '```', '\t', '\n', '\n\n', ' ', '    ');

export const hostileText = fc
  .array(fc.constantFrom(...MARKUP, ' WORD ', ' WORD ', ' WORD ', 'x'), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''));

const STYLES: Style[] = [
  'code',
  'sample',
  'file',
  'key',
  'variable',
  'bold',
  'roman',
  'noBreak',
  'smallCaps',
  'superscript',
];

const typed = (type: string, fields: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const some = (each: fc.Arbitrary<unknown>, minLength = 0) => fc.array(each, { minLength, maxLength: 3 });

const { inlines, blocks } = fc.letrec((tie) => {
  const phrase = { children: tie('inlines') };
  const flow = { children: tie('blocks') };
  const description = typed('description', flow);
  return {
    inlines: some(
      fc.oneof(
        { maxDepth: 3, depthIdentifier: 'inline' },
        { weight: 4, arbitrary: typed('text', { value: hostileText }) },
        typed('inlineCode', { value: hostileText }),
        typed('emphasis', phrase),
        typed('strong', phrase),
        typed('delete', phrase),
        typed('styled', { style: fc.constantFrom(...STYLES), ...phrase }),
        typed('link', { url: fc.constant('a.html'), ...phrase }),
        typed('break'),
      ),
    ),
    blocks: some(
      fc.oneof(
        { maxDepth: 3, depthIdentifier: 'block' },
        { weight: 3, arbitrary: typed('paragraph', phrase) },
        typed('code', { value: hostileText }),
        typed('rubric', { depth: fc.constant(3), ...phrase }),
        typed('blockquote', flow),
        typed('admonition', { kind: fc.constant('note'), title: tie('inlines'), ...flow }),
        typed('example', {
          variant: fc.constantFrom('code', 'display', 'format'),
          children: some(typed('preformatted', phrase)),
        }),
        typed('list', { ordered: fc.boolean(), children: some(typed('listItem', flow)) }),
        typed('definitionList', {
          children: some(typed('definitionItem', { children: fc.tuple(typed('term', phrase), description) })),
        }),
        typed('table', {
          children: some(
            typed('tableRow', {
              header: fc.boolean(),
              children: some(typed('tableCell', { columnSpan: fc.constantFrom(1, 1, 1, 2), ...flow })),
            }),
          ),
        }),
      ),
    ),
  };
});

export function manualOfBlocks(children: Block[]) {
  const origin = { kind: 'path', description: 'a test' } as const;
  const source = {
    name: 'random',
    format: 'rst' as const,
    path: 'random.rst',
    folders: [],
    config: manualSchema.parse({}),
    origin,
  };
  return link(
    [{ source, tree: { type: 'root', meta: { format: 'rst', date: '2020-01-02' }, children } }],
    new Diagnostics(),
  )[0];
}

/** Numbers each WORD, so that a lost one is noticed. */
function withNumberedWords(nodes: TreeNode[]) {
  const children = structuredClone(nodes) as Block[];
  const words: string[] = [];
  walk(children, (node) => {
    if ('value' in node) node.value = node.value.replaceAll('WORD', () => `W${words.push(`W${words.length + 1}Z`)}Z`);
  });
  return { children, words };
}

/** Any blocks in any nesting, in sections, full of text that looks like markup. */
export const randomContent = fc
  .array(fc.tuple(typed('heading', { depth: fc.integer({ min: 1, max: 5 }), children: inlines }), blocks), {
    minLength: 1,
    maxLength: 3,
  })
  .map((sections) => withNumberedWords(sections.flat(2) as TreeNode[]));

export const plain = (value: string): Inline => ({ type: 'text', value });
