import type { Style, TreeNode } from '../tree/nodes.ts';
import { isCode, textOf } from '../tree/text.ts';
import { childrenOf } from '../tree/walk.ts';

/** A word or a punctuation mark. */
export interface Word {
  /** As shown, with the space and the quotation marks that come before it. */
  text: string;
  /** What is compared. */
  key: string;
  /** Its case may be only markup: a metavariable, small capitals, or what Info has made of them. */
  caseless: boolean;
  isCode: boolean;
}

interface Wording {
  /** Nodes whose text belongs to something else. */
  leaveOut: ReadonlySet<object>;
  /** Whether the text is compared with an Info file, where markup has become capitals and quotation marks. */
  flattened: boolean;
}

const CODE = 1;
const CASELESS = 2;
const CASELESS_STYLES: ReadonlySet<Style> = new Set(['variable', 'smallCaps']);
const SCRIPT_SIGNS: ReadonlyMap<Style, string> = new Map([
  ['superscript', '^'],
  ['subscript', '_'],
]);
const NOT_COMPARED: ReadonlySet<TreeNode['type']> = new Set([
  'menu',
  'generated',
  'comment',
  'raw',
  'anchor',
  'indexTerm',
  'footnoteReference',
]);
const RUNS_ON: ReadonlySet<TreeNode['type']> = new Set(['emphasis', 'strong', 'delete', 'styled', 'link', 'reference']);

/** Each stands for one character, so that offsets hold in the folded text. */
const LOOK_ALIKES = new Map(Object.entries({ '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '−': '-', '‐': '-' }));
const SPELLINGS = new Map(Object.entries({ '…': '...', '—': '-', '--': '-', '---': '-', '©': '(C)' }));
const TOKEN =
  /(?<![\p{L}\p{N}_-])-{1,2}(?=\p{L})[\p{L}\p{N}_-]+|[\p{L}\p{M}\p{N}_]+(?:[-'][\p{L}\p{N}_]+){0,20}|\(C\)|\.{3}|-{1,3}|\S/gu;

/** Running text, with the markup that matters to a comparison noted for each character. */
class MarkedText {
  text = '';
  readonly marks: number[] = [];

  constructor(private readonly leaveOut: ReadonlySet<object>) {}

  add(nodes: readonly TreeNode[], mark: number): void {
    for (const node of nodes) {
      if (NOT_COMPARED.has(node.type)) continue;
      const isBlock = 'children' in node ? !RUNS_ON.has(node.type) : node.type === 'code' || node.type === 'math';
      if (isBlock) this.#append(' ', 0);
      if (!this.leaveOut.has(node)) this.#addContent(node, mark | markOf(node));
      if (isBlock) this.#append(' ', 0);
    }
  }

  #addContent(node: TreeNode, mark: number): void {
    if (node.type === 'admonition' || node.type === 'container') this.add(node.title ?? [], mark);
    if (node.type === 'blockquote') this.add(node.label ?? [], mark);
    if (node.type === 'reference' && node.lead) this.#append(`${node.lead} `, CASELESS);
    const script = node.type === 'styled' && SCRIPT_SIGNS.get(node.style);
    if (script) this.#append(`${script}{`, mark);
    // Info keeps only the node's name, and a retitled section is a change there, not in each reference to it.
    if (node.type === 'reference' && node.kind === 'node') this.#append(node.target, mark);
    else if (childrenOf(node).length > 0) this.add(childrenOf(node), mark);
    else this.#append(textOf(node), mark);
    if (script) this.#append('}', mark);
    if (node.type === 'link' && ![textOf(node), `mailto:${textOf(node)}`].includes(node.url))
      this.#append(` (${node.url})`, mark);
    if (node.type === 'blockquote') this.add(node.attribution ?? [], mark);
  }

  #append(text: string, mark: number): void {
    this.text += text;
    for (let count = text.length; count > 0; count--) this.marks.push(mark);
  }
}

function markOf(node: TreeNode): number {
  if (node.type === 'styled' && CASELESS_STYLES.has(node.style)) return CASELESS;
  return isCode(node) || node.type === 'code' || node.type === 'preformatted' ? CODE : 0;
}

/** The words of some content, with no trace of how it was filled or marked up. */
export function wordsOf(nodes: readonly TreeNode[], { leaveOut, flattened }: Wording): Word[] {
  const marked = new MarkedText(leaveOut);
  marked.add(nodes, 0);
  const folded = marked.text.replace(/[‘’“”–−‐]/g, (character) => LOOK_ALIKES.get(character) ?? character);
  const words: Word[] = [];
  let end = 0;
  for (const { 0: token, index } of folded.matchAll(TOKEN)) {
    const mark = marked.marks[index] ?? 0;
    const isLiteral = (mark & CODE) !== 0 && !flattened;
    if (!isLiteral && `'"\``.includes(token)) continue;
    const text = marked.text.slice(end, index + token.length).replace(/\s+/g, ' ');
    end = index + token.length;
    const key = isLiteral && token.startsWith('-') ? token : (SPELLINGS.get(token) ?? token);
    const isCapitalised = flattened && !token.startsWith('-') && /\p{Lu}{2}|^\p{Lu}\P{Ll}*$/u.test(token);
    const caseless = isCapitalised || ((mark | (marked.marks[end - 1] ?? 0)) & CASELESS) !== 0;
    words.push({ text, key, caseless, isCode: (mark & CODE) !== 0 });
  }
  const last = words.at(-1);
  if (last) last.text += marked.text.slice(end).replace(/\s+/g, ' ').trimEnd();
  return words;
}
