/** The ways in which pandoc, ronn and go-md2man say which man page a Markdown file is. */
import type { Heading, Root } from 'mdast';
import { isMap, parseDocument } from 'yaml';
import { descendants } from '../../tree/descendants.ts';
import {
  headerOfFileName,
  isOpeningSection,
  MAN_SECTION,
  type ManHeader,
  mergeHeaders,
} from '../../tree/man-header.ts';
import type { Draft } from './draft.ts';
import { type InlineParser, readManMarkup, splitFirstLine } from './man-markup.ts';

/** `BREW(8) Brew 1.0 | Tea Manual` for pandoc, `brew(8) -- make tea` for ronn. */
const BRACKETED = new RegExp(String.raw`^"?([^\s"()]+) ?\((${MAN_SECTION})\)"?(?:(?: (?:-{1,3}|[–—])|:) (.*)|( .*))?$`);
const SECTION = new RegExp(`^${MAN_SECTION}$`);
const TITLE_BLOCK = /^(?:%.*(?:\n[ \t]+\S.*)*(?:\n|$)){1,3}/;

function textOf(node: Draft): string {
  const values = [...descendants(node as Root)].map((each) => ('value' in each ? each.value : ''));
  return values.join('').replace(/\s+/g, ' ').trim();
}

function bracketedTitle(title: string): ManHeader | undefined {
  const [, name, section, summary, rest = ''] = BRACKETED.exec(title) ?? [];
  const [footer, volume] = rest.split('|').map((part) => part.trim());
  return name ? { name, section, summary, footer, volume } : undefined;
}

/** go-md2man's title holds the arguments of `.TH`: `brew 8 "May 2020" "Brew 1.0" "Tea Manual"`. */
function argumentsTitle(title: string): ManHeader | undefined {
  const words = Array.from(title.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
  const [name, section = '', date, footer, volume] = words;
  return SECTION.test(section) && words.length <= 5 ? { name, section, date, footer, volume } : undefined;
}

function headerOfFrontMatter(node: Draft | undefined): ManHeader | undefined {
  const document = node?.type === 'yaml' ? parseDocument(node.value ?? '', { schema: 'failsafe' }) : undefined;
  if (!document || document.errors.length > 0 || !isMap(document.contents)) return undefined;
  const textsAt = (key: string): string[] => {
    const value = document.get(key) as { toJSON?: () => unknown } | undefined;
    return [value?.toJSON?.() ?? value].flat().filter((each) => typeof each === 'string');
  };
  const [title = '', section = '', date, footer, volume] = ['title', 'section', 'date', 'footer', 'header'].map(
    (key) => textsAt(key)[0],
  );
  const fields = { section: SECTION.exec(section)?.[0], date, footer, volume, authors: textsAt('author') };
  return mergeHeaders([fields, bracketedTitle(title) ?? { name: /^\S+$/.exec(title)?.[0] }], undefined);
}

/** pandoc's three lines that start with `%`: the title, the authors and the date. */
function readTitleBlock(text: string, isManPage: boolean): { header: ManHeader; lines: number } | undefined {
  const block = TITLE_BLOCK.exec(text)?.[0].trimEnd();
  if (block === undefined) return undefined;
  const [title = '', authors = '', date] = block.slice(1).split('\n%');
  const line = title
    .replace(/\\(?=[^\w\s])/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  const named = bracketedTitle(line) ?? (isManPage || line.includes('"') ? argumentsTitle(line) : undefined);
  if (!named && !isManPage) return undefined;
  const names = authors.split(/[;\n]/).map((author) => author.trim());
  const header = { name: /^\S+$/.exec(line)?.[0], volume: named || !line.includes(' ') ? undefined : line, ...named };
  return {
    header: { ...header, authors: names.filter(Boolean), date: date?.trim() || header.date },
    lines: block.split('\n').length,
  };
}

/** With no empty line after them, the lines are the start of a block that goes on. */
function withoutFirstLines(nodes: Draft[], lines: number): Draft[] {
  const rest = nodes.filter(({ position }) => !position || position.end.line > lines);
  const [first] = rest;
  for (let line = first?.position?.start.line ?? lines + 1; first && line <= lines; line++) {
    first.children = splitFirstLine(first.children ?? [])[1];
  }
  return rest;
}

/** A heading such as "Chapter 1" has the form of go-md2man's title, so that needs another sign. */
function headerOfHeading(title: string, isManPage: boolean): ManHeader | undefined {
  const bracketed = bracketedTitle(title);
  if (bracketed) return isManPage || !bracketed.footer ? bracketed : undefined;
  const header = argumentsTitle(title);
  return title.includes('"') || (isManPage && !header?.date) ? header : undefined;
}

/** These sources often have no title, or have their sections at its level. A page of the site needs one above them. */
function giveTitle(root: Root, title: string, replaced: Heading | undefined): void {
  const sections = root.children.filter((node): node is Heading => node.type === 'heading' && node !== replaced);
  if (sections.some(({ depth }) => depth === 1)) {
    for (const heading of sections) heading.depth = Math.min(heading.depth + 1, 6) as Heading['depth'];
  }
  const start = { line: 1, column: 1 };
  const children = [{ type: 'text' as const, value: title }];
  if (replaced) Object.assign(replaced, { depth: 1, children });
  else {
    const heading: Heading = { type: 'heading', depth: 1, children, position: { start, end: start } };
    root.children.splice(root.children[0]?.type === 'yaml' ? 1 : 0, 0, heading);
  }
}

/** If the file is the source of a man page: says which, and makes ordinary Markdown of its title and its conventions. */
export function readManSource(
  root: Root,
  text: string,
  file: string,
  parseInline: InlineParser,
): ManHeader | undefined {
  const headingsOf = (): Heading[] => root.children.filter((node) => node.type === 'heading');
  // An underlined heading takes in the lines of a title block right above it.
  const titles = headingsOf()
    .slice(0, 3)
    .map((heading) => textOf(heading).replace(/^%.* /, ''));
  const ofFile = headerOfFileName(file, titles);
  const isManPage = ofFile !== undefined || titles.some(isOpeningSection);
  const block = readTitleBlock(text, isManPage);
  if (block) root.children = withoutFirstLines(root.children, block.lines) as Root['children'];
  const [first] = headingsOf();
  const ofHeading = first && headerOfHeading(textOf(first), isManPage);
  const matter = headerOfFrontMatter(root.children[0]);
  // The front matter of a web page may have a `section` of another kind.
  const isStated = matter?.section !== undefined && (isManPage || matter.name !== undefined);
  if (!ofFile && !block && !ofHeading && !isStated) return undefined;

  const header = mergeHeaders([block?.header, ofHeading, isStated || ofFile ? matter : undefined], ofFile);
  const title = `${header.name}(${header.section ?? 1})`;
  const lacksTitle = !first || isOpeningSection(textOf(first)) || (block !== undefined && !ofHeading);
  // ronn's title, with its summary, reads well as it is.
  if (header.name && (lacksTitle || (ofHeading && !ofHeading.summary))) giveTitle(root, title, ofHeading && first);
  readManMarkup(root, text, parseInline);
  return header;
}
