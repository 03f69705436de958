/** An element of docutils' document model, with the attributes that both trees can be held to. */
export interface Element {
  tag: string;
  attributes: Record<string, string | number | undefined>;
  children: Array<Element | string>;
}

const TAGS = new Set(
  `document section title subtitle paragraph transition comment target rubric topic sidebar compound container raw
  block_quote attribution bullet_list enumerated_list list_item definition_list definition_list_item term classifier
  definition field_list field field_name field_body option_list option_list_item option_group option option_string
  option_argument description literal_block doctest_block line_block line math_block table tgroup colspec thead tbody
  row entry figure caption legend image footnote citation label footnote_reference citation_reference reference emphasis
  strong literal math inline title_reference abbreviation acronym subscript superscript substitution_definition
  system_message problematic admonition attention caution danger error hint important note tip warning`.split(/\s+/),
);

/** Definitions that show nothing, notes about the input, and column widths that were only drawn. */
const UNSHOWN = new Set(['substitution_definition', 'system_message', 'colspec']);

/** Wrappers that our tree does without. */
const TRANSPARENT = new Set(['tgroup', 'tbody', 'legend', 'target', 'option_string']);

/** What our tree does not tell apart. */
const SAME_AS: Record<string, string> = {
  acronym: 'abbreviation',
  doctest_block: 'literal_block',
  citation: 'footnote',
  citation_reference: 'footnote_reference',
  subtitle: 'rubric',
};

const COMPARED: Record<string, string[]> = {
  enumerated_list: ['enumtype', 'start'],
  entry: ['morecols', 'morerows'],
  image: ['uri', 'alt'],
  reference: ['refuri'],
};

/** Reads what docutils' `pformat` prints. Each line of text is a string. */
export function parsePseudoXml(source: string): Element {
  const open: Element[] = [{ tag: '', attributes: {}, children: [] }];
  for (const line of source.replace(/\n$/, '').split('\n')) {
    const depth = Math.min(Math.floor(line.search(/[^ ]|$/) / 4), open.length - 1);
    open.length = depth + 1;
    const content = line.slice(depth * 4);
    const [, tag, rest] = /^<(\w+)((?: [\w:]+=".*")?)>$/.exec(content) ?? [];
    if (!TAGS.has(tag)) {
      open[depth].children.push(content);
      // An indented line of code after a line number would pass for more of the number.
      if (open[depth].attributes.classes === 'ln') open.pop();
      continue;
    }
    const pairs = [...rest.matchAll(/ ([\w:]+)="(.*?)"(?= [\w:]+="|$)/g)].map(([, name, value]) => [name, value]);
    const element = { tag, attributes: Object.fromEntries(pairs), children: [] };
    open[depth].children.push(element);
    open.push(element);
  }
  return open[0].children[0] as Element;
}

function simplified(node: Element | string): Array<Element | string> {
  if (typeof node === 'string') return [node];
  if (UNSHOWN.has(node.tag)) return [];
  const children = node.children.flatMap(simplified);
  if (TRANSPARENT.has(node.tag)) return children;
  const attributes = Object.fromEntries((COMPARED[node.tag] ?? []).map((name) => [name, node.attributes[name]]));
  return [{ tag: SAME_AS[node.tag] ?? node.tag, attributes, children }];
}

function print({ tag, attributes, children }: Element, indent: string): string[] {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const lines = [`${indent}<${[tag, ...given.map(([name, value]) => `${name}="${value}"`)].join(' ')}>`];
  const isExact =
    ['literal_block', 'math_block', 'comment'].includes(tag) && children.every((child) => typeof child === 'string');
  for (const child of children) {
    if (typeof child !== 'string') lines.push(...print(child, `${indent}  `));
    else if (isExact) lines.push(...child.split('\n').map((line) => `${indent}  |${line}`));
    else lines.push(...(child.match(/\S+/g) ?? []).map((word) => `${indent}  ${word}`));
  }
  return lines;
}

/** One element, word of prose or literal line on each line, so that two trees compare as text. */
export function outlineOf(document: Element): string {
  return print(simplified(document)[0] as Element, '').join('\n');
}

export function messagesOf(node: Element | string): Element[] {
  if (typeof node === 'string') return [];
  return node.tag === 'system_message' ? [node] : node.children.flatMap(messagesOf);
}
