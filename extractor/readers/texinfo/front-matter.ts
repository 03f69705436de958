import type { Block, Container, Inline } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import { readEnvironment } from './blocks.ts';
import { readLine, readTitle, readWord } from './inline.ts';
import { readMenuContent } from './menus.ts';
import { trim } from './runs.ts';
import { flushFootnotes } from './sections.ts';
import { type BlockCommand, each, type InlineCommand, type State } from './state.ts';

const REGIONS = new Set(['copying', 'titlepage', 'documentdescription']);

/** Reads a block that is no part of the running text, with its footnotes. */
function readApart(state: State, name: string): { blocks: Block[]; endsBlank: boolean } {
  const { blankPending, footnotes, lexer, settingsShown } = state;
  const position = lexer.position();
  const outer = state.scopes.find((scope) => REGIONS.has(scope.name));
  if (outer && REGIONS.has(name))
    lexer.report('texinfo-misplaced', `region ${name} inside region ${outer.name} is not allowed`);
  state.blankPending = false;
  state.footnotes = [];
  readLine(state);
  const blocks = readEnvironment(state, { name, text: 'filled' }, position);
  flushFootnotes(state, blocks);
  const endsBlank = state.blankPending;
  state.blankPending = blankPending;
  state.footnotes = footnotes;
  state.settingsShown = settingsShown;
  return { blocks, endsBlank };
}

function copying(state: State, name: string): void {
  const { blocks, endsBlank } = readApart(state, name);
  if (endsBlank) blocks.push({ type: 'comment', value: '', layout: { blankBefore: true } });
  state.meta.copying ??= blocks;
}

function insertCopying(state: State, name: string, into: Block[]): void {
  const place: Container = { type: 'container', role: 'copying', ...state.start(), children: [] };
  if (state.scopes.some((scope) => scope.name === 'copying')) {
    state.lexer.report('texinfo-misplaced', `@${name} not allowed inside \`@copying' block`);
  } else state.copyingPlaces.push(place);
  into.push(place);
  readLine(state);
}

/** Fills each `@insertcopying`, which may come before the notice itself. Each copy has footnotes of its own. */
export function fillCopying({ meta, copyingPlaces, lexer }: State): void {
  if (!meta.copying || copyingPlaces.length === 0) return;
  const notice = JSON.stringify(meta.copying);
  for (const [index, place] of copyingPlaces.entries()) {
    lexer.input.charge(notice.length);
    place.children = JSON.parse(notice);
    walk(place.children, (inner) => {
      if ('identifier' in inner) inner.identifier += `-${index + 1}`;
    });
  }
}

function nodeDescription(state: State, name: string): void {
  const { node, lexer } = state;
  if (!node) lexer.report('texinfo-doubtful', `@${name} outside of any node`);
  const text =
    name === 'nodedescription'
      ? readTitle(state)
      : readApart(state, name).blocks.flatMap((block): Inline[] =>
          block.type === 'paragraph' ? [{ type: 'text', value: ' ' }, ...block.children] : [],
        );
  if (node) node.description ??= trim(text);
}

function directoryCategory(state: State): void {
  state.directory.push({ category: readTitle(state) });
}

function directoryEntry(state: State, name: string): void {
  const { blankPending, lexer } = state;
  state.blankPending = false;
  const children = readMenuContent(state, name, lexer.position());
  state.directory.push({ entries: [{ type: 'menu', variant: 'detail', children }] });
  state.blankPending = blankPending;
}

/** As in makeinfo, the text starts after `@setfilename`. */
function fileName(state: State, _name: string, into: Block[]): void {
  const name = readWord(state);
  const isIncluded = state.lexer.file !== state.lexer.context.file;
  if (isIncluded || state.meta.fileName !== undefined) return;
  state.meta.fileName = name;
  if (state.scopes.length > 0 || state.node || into.some((block) => block.type === 'heading')) return;
  const text = into.find((block) => lineOf(block) !== '');
  if (text) state.lexer.report('texinfo-doubtful', 'text before @setfilename is left out', text.position);
  into.length = 0;
  state.footnotes = [];
  state.blankPending = false;
}

function title(state: State, name: string): void {
  const text = readTitle(state);
  if (name === 'settitle') state.title = text;
  if (name === 'settitle' || !state.meta.title) state.meta.title = lineOf(text);
}

function author(state: State): void {
  const name: Inline[] = readTitle(state);
  const quotation = state.scopes.findLast((scope) => scope.authors);
  if (quotation) quotation.authors?.push(name);
  else {
    if (!state.scopes.some((scope) => scope.name === 'titlepage' || scope.name === 'documentinfo')) {
      state.lexer.report(
        'texinfo-doubtful',
        "@author not meaningful outside `@titlepage' and `@quotation' environments",
      );
    }
    state.meta.authors ??= [];
    state.meta.authors.push(lineOf(name));
  }
}

export const FRONT_BLOCKS: Array<[string, BlockCommand]> = [
  ['copying', copying],
  ['insertcopying', insertCopying],
  ...each<BlockCommand>('titlepage documentdescription documentinfo publication', readApart),
  ['nodedescriptionblock', nodeDescription],
  ['dircategory', directoryCategory],
  ['direntry', directoryEntry],
  ['setfilename', fileName],
];

export const FRONT_LINES: Array<[string, InlineCommand]> = [
  ...each('settitle title shorttitlepage', title),
  ...each<InlineCommand>('subtitle xrefname maketitle', readLine),
  ['nodedescription', nodeDescription],
  ['author', author],
];
