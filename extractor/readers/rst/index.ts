import type { Block } from '../../tree/nodes.ts';
import type { FolderReader, Reader } from '../context.ts';
import { arrangeDocuments } from './arrange.ts';
import { isSphinxDirective } from './directives/lookup.ts';
import { parseDocument } from './document.ts';
import { isSphinxRole } from './inline/roles.ts';
import { Project } from './project.ts';

const MARKUP_NAME = /\.\. ([\w:-]{1,40})::|:([\w:+-]{1,40}):`/g;

export function usesSphinx(source: string): boolean {
  for (const [, directive, role = ''] of source.matchAll(MARKUP_NAME)) {
    if (directive ? isSphinxDirective(directive) : isSphinxRole(role)) return true;
  }
  return false;
}

export const readRst: Reader = (source, context) => {
  const project = new Project(context, usesSphinx(source));
  const { state, blocks, manPage } = parseDocument(project, 'index', context.file, source);
  return { type: 'root', meta: { ...state.meta, ...(manPage && { manPage }) }, children: blocks };
};

export const readRstFolder: FolderReader = (sources, context) => {
  const isSphinx = sources.some(({ text }) => usesSphinx(text));
  const project = new Project(context, isSphinx, new Set(sources.map(({ name }) => name)));
  const placed = arrangeDocuments(sources.map(({ name, file, text }) => parseDocument(project, name, file, text)));
  const children = placed.flatMap(({ document: { state, file, blocks, manPage }, parent }): Block[] => {
    const start = { line: 1, column: 1 };
    const position = { start, end: start, file };
    return [{ type: 'document', name: state.name, parent, position, ...(manPage && { manPage }) }, ...blocks];
  });
  return { type: 'root', meta: placed[0]?.document.state.meta ?? { format: 'rst' }, children };
};
