import type { ManHeader } from '../../tree/man-header.ts';
import type { Block, DefinitionList, Text } from '../../tree/nodes.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { readBlocks } from './blocks/index.ts';
import { checkTransitions } from './blocks/sections.ts';
import { scanInline } from './inline/scanner.ts';
import { splitLines } from './lines.ts';
import { manHeaderOf } from './man-source.ts';
import type { Project } from './project.ts';
import { DocumentState, type Grammar, isSeen } from './state.ts';

export interface ParsedDocument {
  state: DocumentState;
  file: string;
  blocks: Block[];
  manPage?: ManHeader;
}

/** Fields that tell Sphinx how to treat the page. */
const PAGE_SETTINGS = new Set(['orphan', 'tocdepth', 'nocomments', 'nosearch', 'no-search', 'no-comments']);

/** Sphinx sets dashes as TeX does, but two hyphens that start a word are more likely an option. */
function setDashes(node: Text): void {
  node.value = node.value
    .replace(/(?<!-)---(?!-)/g, '—')
    .replace(/(?<=[\p{L}\p{N}.,)])--(?!-)|(?<!-)--(?=\s|$)/gu, '–');
}

/** The fields that open a document, before or after its title, say who wrote it and when. */
function readOpeningFields({ meta }: DocumentState, blocks: Block[]): void {
  const list = blocks.find((block) => isSeen(block) && block.type !== 'heading');
  if (list?.type !== 'definitionList' || list.variant !== 'field') return;
  const shown: DefinitionList['children'] = [];
  for (const item of list.children) {
    const [name = '', value = ''] = item.children.map((part) => textOf(part).trim());
    const field = name.toLowerCase();
    if (field === 'author') meta.authors = [value];
    if (field === 'authors')
      meta.authors = value.split(value.includes(';') ? ';' : /[,\n]/).map((author) => author.trim());
    if (field === 'version' || field === 'date') meta[field] = lineOf(item.children.slice(1));
    if (!PAGE_SETTINGS.has(field)) shown.push(item);
  }
  list.children = shown;
  if (shown.length === 0) blocks.splice(blocks.indexOf(list), 1);
}

export const RST_GRAMMAR: Grammar = { lines: splitLines, blocks: readBlocks, inline: scanInline };

/** Does the work that needs the whole document, and gives its blocks. */
export function finishDocument(state: DocumentState, body: Block[]): Block[] {
  state.substitutions.addConfigured();
  for (const finish of state.finishers) finish();
  if (state.project.usesSphinx) for (const node of state.dashedText) setDashes(node);
  state.footnotes.resolve();
  state.targets.resolve();
  state.substitutions.resolve();
  state.numberSections?.();
  readOpeningFields(state, body);
  const blocks = state.header.concat(state.targets.withAliasLabels(body), state.footer);
  for (const finish of state.lastFinishers) finish(blocks);
  return blocks;
}

export function parseDocument(project: Project, name: string, file: string, source: string): ParsedDocument {
  const state = new DocumentState(project, name, RST_GRAMMAR);
  const body = state.blocks({ lines: splitLines(source, file), margin: 0 }, 'section');
  checkTransitions(state, body);
  const blocks = finishDocument(state, body);
  state.meta.title ??= state.headings[0] && lineOf(state.headings[0]);
  return { state, file, blocks, manPage: manHeaderOf(blocks, file, state.meta) };
}
