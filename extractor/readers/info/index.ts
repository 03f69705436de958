import { reportingAt } from '../../tree/diagnostics.ts';
import type { Block, Metadata, NodeStart } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { ReadContext, Reader } from '../context.ts';
import { readBlocks } from './blocks.ts';
import { type InfoNode, type ParsedInfo, parseInfoFile } from './file.ts';
import { isFootnoteRule, readFootnotes, withNotesInPlace } from './footnotes.ts';
import { CONCEPT_INDEX, type IndexPlace, placeIndexTerms } from './indices.ts';
import { lineFrom, positionOf, takeMarks } from './lines.ts';
import { markMetavariables } from './metavariables.ts';
import { readDirectory, readPreamble } from './preamble.ts';
import { fillColumnOf } from './prose.ts';
import { quotingOf } from './quotes.ts';
import type { Conventions } from './region.ts';
import { restoreTypography } from './typography.ts';

const QUOTING_SAMPLE_LINES = 20_000;

/** Each node, under its own name and those of its anchors. */
function targetsOf(nodes: InfoNode[]): Map<string, InfoNode> {
  const targets = new Map<string, InfoNode>();
  for (const node of nodes) {
    for (const line of node.lines)
      for (const mark of line.marks ?? []) if (mark.type === 'anchor') targets.set(mark.name, node);
    targets.set(node.name, node);
  }
  return targets;
}

function conventionsOf({ nodes }: ParsedInfo, names: ReadonlySet<string>, context: ReadContext): Conventions {
  const texts = nodes.map((node) => node.lines);
  const sample = texts
    .flat()
    .slice(0, QUOTING_SAMPLE_LINES)
    .map((line) => line.raw);
  return {
    names,
    quoting: quotingOf(sample.join('\n')),
    fillColumn: fillColumnOf(texts),
    findImage: (name) =>
      reportingAt({ file: context.file }, context.diagnostics, () => context.files.find(name, context.file)),
    onTooDeep({ file, number }) {
      context.diagnostics.report('limit-exceeded', 'blocks are nested too deeply; the rest is kept as it is', {
        file,
        line: number,
      });
    },
  };
}

function readNode(node: InfoNode, indices: IndexPlace[], conventions: Conventions): Block[] {
  const { lines, name, next, previous, up } = node;
  const start: NodeStart = { type: 'node', name, next, previous, up, position: positionOf(lines, 0, 1) };
  const rule = lines.findLastIndex(isFootnoteRule);
  const end = rule >= (indices.at(-1)?.end ?? 1) ? rule : lines.length;
  const parts: Block[][] = [[start], takeMarks(lines, 0, 1)];
  let done = 1;
  for (const index of indices) {
    parts.push(readBlocks(lines.slice(done, index.start), conventions), takeMarks(lines, index.start, index.end));
    parts.push([
      { type: 'generated', what: 'index', name: index.name, position: positionOf(lines, index.start, index.end) },
    ]);
    parts.push(readBlocks(index.strays, conventions));
    done = index.end;
  }
  const blocks = [
    ...parts.flat(),
    ...readBlocks(lines.slice(done, end), conventions),
    ...takeMarks(lines, end, end + 1),
  ];
  const title = blocks.find((block) => block.type === 'heading');
  if (title && /^top$/i.test(name) && title.number === undefined) title.depth = 1;
  return end < lines.length ? [...blocks, ...readFootnotes(lines.slice(end + 1), blocks, name, conventions)] : blocks;
}

/** Recovers from an Info file, whole or split, the structure that its Texinfo source had. */
export const readInfo: Reader = (text, context) => {
  const info = parseInfoFile(text, context);
  if (info.nodes.length === 0) {
    context.diagnostics.report('info-no-nodes', 'this has no Info nodes, so it is read as one page', {
      file: context.file,
    });
    info.nodes.push({ name: 'Top', lines: [lineFrom('', context.file, 1), ...info.preamble] });
    info.preamble = [];
  }
  const targets = targetsOf(info.nodes);
  const conventions = conventionsOf(info, new Set(targets.keys()), context);
  const indices = placeIndexTerms(info.nodes, targets, conventions);
  const pages = withNotesInPlace(info.nodes).map((node) => readNode(node, indices.get(node) ?? [], conventions));
  markMetavariables(pages);
  const front = readPreamble(info.preamble, info.nodes[0]?.lines.slice(1) ?? [], conventions);
  if (conventions.quoting !== 'unicode') restoreTypography([...(front.copying ?? []), ...pages.flat()], CONCEPT_INDEX);
  const title = pages[0]?.find((block) => block.type === 'heading');
  const meta: Metadata = {
    format: 'info',
    title: title && lineOf(title),
    fileName: info.fileName,
    encoding: conventions.quoting === 'unicode' ? 'utf-8' : undefined,
    codeIndices: [...indices.values()]
      .flat()
      .map(({ name }) => name)
      .filter((name) => name !== CONCEPT_INDEX),
    ...front,
  };
  return { type: 'root', meta, layout: { directory: readDirectory(info.preamble) }, children: pages.flat() };
};
