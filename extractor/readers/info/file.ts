// biome-ignore-all lint/suspicious/noControlCharactersInRegex: Info's own markers are control characters

import { basename } from 'node:path';
import { reportingAt, TruemanError } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import { foldSpaces } from '../../tree/text.ts';
import type { ReadContext } from '../context.ts';
import { addMark, type InfoLine, lineFrom } from './lines.ts';

export interface InfoNode {
  name: string;
  next?: string;
  previous?: string;
  up?: string;
  /** The first is the node's header, which an index counts as line 1. */
  lines: InfoLine[];
}

export interface ParsedInfo {
  fileName?: string;
  encoding?: string;
  /** What stands before the first node. */
  preamble: InfoLine[];
  nodes: InfoNode[];
}

interface Tag {
  isNode: boolean;
  name: string;
  offset: number;
  line: InfoLine;
}

const HEADER_FIELD =
  /(?:^|[,\t])\s{0,8}(File|Node|Next|Prev|Previous|Up):[ \t]*((?:\([^()]*\))?(?:\x7f[^\x7f]*\x7f|[^,\t]*))/gi;
const COMPRESSIONS = ['', '.gz', '.xz', '.bz2', '.zst'];
/** The separator and its line end, which a node's offset counts. */
const SEPARATOR_BYTES = 2;

/** Info puts DEL around a name that holds punctuation. */
export function unquoteName(name: string): string {
  return foldSpaces(name.replaceAll('\x7f', ''));
}

/** The lines between separators; the first section is what precedes them all. */
function sectionsOf(text: string, file: string): InfoLine[][] {
  let section: InfoLine[] = [];
  const sections = [section];
  text.split('\n').forEach((raw, index) => {
    const separator = raw.indexOf('\x1f');
    if (separator < 0 || raw.slice(separator + 1).trim()) {
      section.push(lineFrom(raw, file, index + 1));
      return;
    }
    if (separator > 0) section.push(lineFrom(raw.slice(0, separator), file, index + 1));
    section = [];
    sections.push(section);
  });
  return sections;
}

function headerFields(line: InfoLine | undefined): Map<string, string> {
  const fields = [...(line?.text ?? '').matchAll(HEADER_FIELD)];
  return new Map(fields.map(([, key = '', value = '']) => [key.toLowerCase(), unquoteName(value)]));
}

function tagsOf(section: InfoLine[]): Tag[] {
  return section.flatMap((line) => {
    const [, kind, name = '', offset] = /^(Node|Ref): (.*)\x7f(\d+)$/.exec(line.text) ?? [];
    return kind ? { isNode: kind === 'Node', name: unquoteName(name), offset: Number(offset), line } : [];
  });
}

/** Only the tag table knows an anchor, by its offset in bytes. */
function placeAnchors(node: InfoNode, start: number, anchors: Tag[], encoding: string | undefined): void {
  const isUtf8 = !encoding || /^utf-?8/i.test(encoding);
  const bytesIn = (line: InfoLine | undefined): number =>
    (isUtf8 ? Buffer.byteLength(line?.raw ?? '') : (line?.raw.length ?? 0)) + 1;
  let at = 0;
  let end = start + SEPARATOR_BYTES + bytesIn(node.lines[0]);
  for (const { name, offset } of anchors.toSorted((one, other) => one.offset - other.offset)) {
    while (end <= offset && at < node.lines.length - 1) end += bytesIn(node.lines[++at]);
    if (!/-Footnote-\d+$/.test(name)) addMark(node.lines[at] as InfoLine, { type: 'anchor', name });
  }
}

function applyTags(tags: Tag[], info: ParsedInfo, context: ReadContext): void {
  const nodes = new Map(info.nodes.map((node) => [node.name, node]));
  const groups: Array<{ tag: Tag; anchors: Tag[] }> = [];
  for (const tag of tags) {
    if (tag.isNode) groups.push({ tag, anchors: [] });
    else groups.at(-1)?.anchors.push(tag);
  }
  const absent: Tag[] = [];
  for (const { tag, anchors } of groups) {
    const node = nodes.get(tag.name);
    if (node) placeAnchors(node, tag.offset, anchors, info.encoding);
    // A header cannot hold a comma unless the name is quoted, so such a name is cut short there.
    else if (!nodes.has(tag.name.split(',')[0] ?? '')) absent.push(tag);
  }
  const [first] = absent;
  if (!first) return;
  const more = absent.length > 1 ? ` and ${absent.length - 1} more` : '';
  const message = `the file lacks the node "${first.name}"${more} of its tag table`;
  context.diagnostics.report('info-incomplete', message, { file: first.line.file, line: first.line.number });
}

/** The sections of the parts of a split file. Each part repeats the preamble. */
function sectionsOfParts(table: InfoLine[], encoding: string | undefined, context: ReadContext): InfoLine[][] {
  const seen = new Set<string>();
  let characters = 0;
  const earlier = context.diagnostics.all.length;
  const parts = table.slice(1).flatMap((line) => {
    const name = /^(.+): \d+$/.exec(line.text)?.[1];
    if (name === undefined || characters > LIMITS.expansionCharacters) return [];
    const sections = reportingAt({ file: line.file, line: line.number }, context.diagnostics, () => {
      const found = COMPRESSIONS.map((end) => context.files.find(name + end, context.file));
      const path = found.find((candidate) => candidate !== undefined);
      if (path === undefined) throw new TruemanError('info-incomplete', `the part ${name} is not beside this file`);
      if (seen.has(path)) return [];
      seen.add(path);
      const text = context.files.readText(path, encoding);
      characters += text.length;
      if (characters <= LIMITS.expansionCharacters) return sectionsOf(text, path).slice(1);
      throw new TruemanError('limit-exceeded', `the parts hold more than ${LIMITS.expansionCharacters} characters`);
    });
    return sections ?? [];
  });
  // A refused manual is not written, so reading its first parts would only delay the refusal.
  return context.diagnostics.all.slice(earlier).some(({ code }) => code === 'limit-exceeded') ? [] : parts;
}

/** Takes an Info file, whole or split, apart into its nodes. */
export function parseInfoFile(text: string, context: ReadContext): ParsedInfo {
  const [preamble = [], ...own] = sectionsOf(text, context.file);
  const titled = (title: RegExp): InfoLine[] | undefined => own.find((section) => title.test(section[0]?.text ?? ''));
  const indirect = titled(/^Indirect:$/i);
  const encoding = /^coding: (\S+)/.exec(titled(/^Local Variables:$/i)?.[1]?.text ?? '')?.[1];
  const info: ParsedInfo = { encoding, preamble, nodes: [] };
  let tags: Tag[] = [];
  for (const section of indirect ? [...sectionsOfParts(indirect, encoding, context), ...own] : own) {
    const title = section[0]?.text ?? '';
    const fields = headerFields(section[0]);
    const name = fields.get('node');
    if (/^Tag Table:$/i.test(title)) tags = tagsOf(section);
    else if (name) {
      info.fileName ??= fields.get('file');
      const previous = fields.get('prev') ?? fields.get('previous');
      info.nodes.push({ name, next: fields.get('next'), previous, up: fields.get('up'), lines: section });
    } else if (!/^(?:Indirect:|End Tag Table|Local Variables:)$/i.test(title)) {
      const holder = info.nodes.at(-1)?.lines ?? preamble;
      for (const line of section) holder.push(line);
    }
  }
  if (/\.info-\d+(?:\.\w+)?$/i.test(context.file) && !indirect) {
    const message = `this is one part of a split Info file; give ${basename(context.file).replace(/-\d+(?=(?:\.\w+)?$)/, '')}`;
    context.diagnostics.report('info-incomplete', message, { file: context.file });
  }
  applyTags(tags, info, context);
  return info;
}
