import type { Anchor, Inline, Layout, Reference } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { isOutputFormat } from './conditionals.ts';
import { readArguments } from './inline.ts';
import { cutAt, nameOf, spelling, trim } from './runs.ts';
import { each, type InlineCommand, type State } from './state.ts';
import { typeset } from './typography.ts';

const LEADS: ReadonlyMap<string, Reference['lead']> = new Map([
  ['xref', 'See'],
  ['inforef', 'See'],
  ['pxref', 'see'],
]);

/** Takes `(manual)node` apart. */
function splitTarget(typed: Inline[]): { file: Inline[]; node: Inline[] } {
  const [first] = typed;
  const inside = first?.type === 'text' && first.value.startsWith('(') ? cutAt(typed, /\(/)?.after : undefined;
  const cut = inside && cutAt(inside, /\)/);
  return cut ? { file: trim(cut.before), node: trim(cut.after) } : { file: [], node: typed };
}

export function nodeReference(typed: Inline[], typedFile: Inline[], position: Position, layout: Layout): Reference {
  const name = typeset(typed, true);
  const { file, node } = typedFile.length > 0 ? { file: typeset(typedFile, true), node: name } : splitTarget(name);
  const manual = file.length > 0 ? lineOf(file).replace(/\.info?$/, '') || undefined : undefined;
  const typedName = nameOf(node) || (manual ? 'Top' : '');
  const target = typedName.toLowerCase() === 'top' ? 'Top' : typedName;
  const { command, text, punctuation } = layout;
  return {
    type: 'reference',
    kind: 'node',
    target,
    manual,
    position,
    layout: {
      command,
      text,
      punctuation,
      name: spelling(name, manual ? target : typedName),
      file: typedFile.length > 0 ? file : undefined,
    },
    children: [],
  };
}

/** The arguments in the order of `@xref`: node, label for Info, title, file, the other manual's title. */
function referenceArguments(state: State, name: string): Inline[][] {
  if (name !== 'inforef' && name !== 'link') return readArguments(state, name, 5);
  const [node = [], label = [], file = []] = readArguments(state, name, 3);
  return [node, label, [], file];
}

function crossReference(state: State, name: string, into: Inline[]): void {
  const position = state.lexer.position();
  const [node = [], label = [], title = [], file = [], book = []] = referenceArguments(state, name);
  const text = title.length > 0 ? typeset(label) : undefined;
  const reference = nodeReference(node, file, state.lexer.finish(position), { command: name, text });
  reference.lead = LEADS.get(name);
  reference.children = title.length > 0 ? title : label;
  if (book.length > 0) reference.manualTitle = typeset(book);
  if (node.length + file.length + book.length === 0) {
    state.lexer.report('texinfo-doubtful', `command @${name} missing a node or external manual argument`, position);
    return;
  }
  if (name !== 'inforef') state.named.push(reference);
  into.push(reference);
}

function url(state: State, name: string, into: Inline[]): void {
  const position = state.lexer.position();
  const [typed = [], label = [], replacement = []] = readArguments(state, name, 3);
  const address = typeset(typed, true);
  const children = replacement.length > 0 ? replacement : label;
  const layout = { command: replacement.length > 0 ? 'replacement' : 'url', name: address };
  into.push({ type: 'link', url: textOf(address).replaceAll('\n', ' '), position, layout, children });
}

function email(state: State, name: string, into: Inline[]): void {
  const position = state.lexer.position();
  const [typed = [], label = []] = readArguments(state, name, 2);
  const address = typeset(typed, true);
  const children: Inline[] = label.length > 0 ? label : [{ type: 'styled', style: 'typewriter', children: address }];
  const layout = { command: label.length > 0 ? 'email' : 'address', name: address };
  into.push({ type: 'link', url: `mailto:${lineOf(address)}`, position, layout, children });
}

export function anchor(state: State, command: string, into: Inline[]): void {
  const { lexer } = state;
  const position = lexer.position();
  const last = into.at(-1);
  const [typed = []] = readArguments(state, command, command === 'namedanchor' ? 2 : 1);
  const name = nameOf(typeset(typed, true));
  if (/^\(.*\)/.test(name))
    lexer.report('texinfo-argument', `syntax for an external node used for \`${name}'`, position);
  if (name) {
    const node: Anchor = { type: 'anchor', name, position, layout: { name: spelling(typed, name) } };
    state.named.push(node);
    into.push(node);
  } else lexer.report('texinfo-argument', `empty argument in @${command}`, position);
  // makeinfo joins the words on either side, which only output that has to match it should do.
  const touchesWord = last?.type === 'text' && /\S/.test(last.value.slice(-1));
  if (!touchesWord || isOutputFormat(lexer, 'info')) skipSpacesAfterBrace(state);
}

/** A mark on a line of its own leaves no empty line behind. */
export function skipSpacesAfterBrace({ lexer, extent }: State): void {
  lexer.input.skipSpaces();
  if (extent !== 'line') lexer.takeLineEnd();
}

export const REFERENCE_COMMANDS: Array<[string, InlineCommand]> = [
  ...each('ref xref pxref inforef link', crossReference),
  ...each('url uref', url),
  ['email', email],
];
