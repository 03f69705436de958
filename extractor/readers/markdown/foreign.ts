/** Markup that only another generator understands. It stays in the text, and is reported. */
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Draft } from './draft.ts';

const SIGNS: ReadonlyArray<[what: string, pattern: RegExp]> = [
  ['a tag of Liquid, Jinja or Markdoc', /(?<!\{)\{%-?\s*[a-z/]/gi],
  ['a Hugo shortcode', /\{\{(?:[<%]|$)/g],
  ['a command of mdBook or Handlebars', /(?<!\\)\{\{ ?#(?!(?:rustdoc_)?include )\w/g],
  ['a variable of a template', /(?<![$^_}\\])\{\{-?\s*[a-z_.$](?:[^{}\n]{0,200}\}\}|[^{}\n]{0,200}$)/gi],
  ['an import or export of MDX', /^(?:import (?:.{1,200} from )?['"]|import \{$|export (?:const \w+ =|default ))/gm],
  ['a comment of MDX', /\{\/\*/g],
  ['a line of mkdocstrings, or a ::: without its partner', /^:{3}/gm],
  ['an include of pymdownx.snippets or markdown-include', /^-{1,9}8<-|^\{[!*] ?[\w./][^\n}]{0,200}[!*]\}/gm],
  ['a block of pymdownx.blocks', /^\/{3,9} [a-z][\w-]*(?: \||$)/gm],
  ['a list of attributes', /\{: ?[.#a-z]|^\{ ?(?:[.#][a-z]|[a-z]+=)[^{}\n]{0,200}\}/gim],
  ['a field list outside MyST', /^:(?:(?:param|type|raises) [^:\n]{1,100}|returns?|rtype):(?: |$)/gm],
  ['a marker for a table of contents', /^\[(?:TOC|\[toc\])\]$/gim],
  ['front matter in TOML', /^\+{3}\n[\w.]+ ?=/g],
  ['mathematics between $$', /^\$\$(?:\n|(?=.{1,500}\$\$$))/g],
  ['the name of an emoji or icon', /(?<=^|\s):(?!returns?:|rtype:)[a-z][a-z_-]{2,60}:(?=$|[\s.,!])/g],
  ['the definition of an abbreviation', /^\*\[[^\]\n]{1,60}\]:/gm],
  [
    'keys or a highlight of pymdownx',
    /(?<=^|\s)(?:\+\+[a-z][\w+-]{0,60}\+\+|==\p{L}[^=\n]{0,200}(?<! )==)(?![\w=+])/gu,
  ],
  ['a link to an undefined label', /(?:^|(?<![\w\]])\[\p{L}[^[\]]{3,100})\]\[(?:\p{L}[^[\]]{3,100})?\]/gu],
];

const MAY_HOLD_SIGN = /[{[]|\s:\w|\+\+|==|^(?:import|export|:|-+8<|\/\/\/|\$\$)/m;

export function reportForeign(what: string, node: Draft, file: string, diagnostics: Diagnostics, below = 0): void {
  const line = node.position && node.position.start.line + below;
  diagnostics.report('markup-foreign', `this looks like ${what}, which trueman does not read`, {
    file: node.position?.file ?? file,
    line,
  });
}

/** `source` is what the node's offsets count in. It tells which characters the author escaped. */
export function reportForeignText(node: Draft, source: string, file: string, diagnostics: Diagnostics): void {
  const { value = '', position } = node;
  if (!MAY_HOLD_SIGN.test(value)) return;
  const typed = position?.start.offset === undefined ? '' : source.slice(position.start.offset, position.end.offset);
  const text = typed.includes('\\') ? typed.replace(/\\[^\n]/g, '\\\\').replace(/\n[ \t>]+/g, '\n') : value;
  for (const [what, pattern] of SIGNS) {
    let [done, below] = [0, 0];
    for (const { index } of text.matchAll(pattern)) {
      below += text.slice(done, index).split('\n').length - 1;
      done = index;
      reportForeign(what, node, file, diagnostics, below);
    }
  }
}
