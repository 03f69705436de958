import { nodeOutline, type OutlineNode } from '../../tree/node-outline.ts';
import type { Block, NodeStart } from '../../tree/nodes.ts';
import { queueFootnote, writeFootnotes } from './footnotes.ts';
import { writeImpliedMenu } from './implied-menus.ts';
import { writeNodeLine } from './node-line.ts';
import { renderName } from './pen.ts';
import { findPointers, type Pointers } from './pointers.ts';
import { begin, writeBlock } from './sequence.ts';
import type { Writer } from './writer.ts';

function nameOf(writer: Writer, { name, layout }: NodeStart): string {
  return renderName(writer, name, layout?.name);
}

function startNode(writer: Writer, start: NodeStart, pointers: Pointers): void {
  const names = Object.entries(pointers).map(([key, to]) => [key, to && renderName(writer, to.name, to.typed)]);
  if (writer.isInfo && start.name.includes(',')) {
    writer.diagnostics.report('info-name', `@node name should not contain \`,': ${start.name}`, start.position);
  }
  writeNodeLine(writer, nameOf(writer, start), Object.fromEntries(names));
  writer.footnoteNumber = 0;
  writer.hasMenu = false;
  writer.frame.paragraphs = 0;
}

/** Such a part belongs with the node after it, so the footnotes of the node before come first. */
function partsBeforeNodes(blocks: readonly Block[]): Set<Block> {
  const starts = blocks.filter((block) => block.type === 'node' || block.type === 'heading');
  return new Set(
    starts.filter(
      (block, index) => 'division' in block && block.division === 'part' && starts[index + 1]?.type === 'node',
    ),
  );
}

/** Writes the whole text, node by node. */
export function writeNodes(writer: Writer): void {
  const { children, layout } = writer.tree;
  const outline = nodeOutline(children);
  const pointers = findPointers(outline, writer.topUp);
  if (writer.isInfo && !outline.nodes.some(({ start }) => start.name === 'Top')) {
    const message = outline.nodes.length > 0 ? 'document without Top node' : 'document without nodes';
    writer.diagnostics.report('texinfo-doubtful', message, writer.tree.position);
  }
  const nodes = new Map<Block, OutlineNode>(outline.nodes.map((node) => [node.start, node]));
  const partsOfNodes = partsBeforeNodes(children);
  let node: OutlineNode | undefined;
  let awaitsMenu: OutlineNode | undefined;
  const endSection = (): void => {
    if (awaitsMenu) writeImpliedMenu(writer, awaitsMenu, outline);
    awaitsMenu = undefined;
  };
  for (const block of children) {
    if (block.type === 'node' || block.type === 'heading') {
      if (block.layout?.blankBefore) writer.sheet.blankLine();
      endSection();
    }
    if (block.type === 'node' || partsOfNodes.has(block)) writeFootnotes(writer);
    if (block.type === 'node') {
      node = nodes.get(block);
      startNode(writer, block, (node && pointers.get(node)) ?? {});
      begin(writer, block);
    } else if (block.type === 'footnoteDefinition') {
      if (writer.naming && !writer.survey.citedFootnotes.has(block.identifier)) queueFootnote(writer, block);
    } else writeBlock(writer, block, true);
    if (block === node?.section?.heading) awaitsMenu = node;
  }

  if (layout?.blankAtEnd) writer.sheet.blankLine();
  endSection();
  writeFootnotes(writer);
}
