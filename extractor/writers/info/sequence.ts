import type { Block, TreeNode } from '../../tree/nodes.ts';
import type { Writer } from './writer.ts';

const UNSEEN: ReadonlySet<TreeNode['type']> = new Set(['anchor', 'indexTerm', 'comment', 'footnoteDefinition']);

/** After one of these, a paragraph is no longer the first of its section. */
// biome-ignore format: a table
const COUNTS_AS_PARAGRAPH: ReadonlySet<Block['type']> = new Set([
  'blockquote', 'code', 'container', 'declaration', 'definitionList', 'example', 'list', 'math', 'table',
]);

/** Does what comes before any block or part of one. `isSpaced` holds where the source says nothing of spacing. */
export function begin(writer: Writer, node: TreeNode, isSpaced = false): void {
  const { layout } = node;
  if (layout?.settings) writer.settings = layout.settings;
  if (layout?.blankBefore ?? (isSpaced && !writer.isTexinfo)) writer.sheet.blankLine();
  if (writer.naming) writer.markAnchor(writer.naming.anchors.get(node));
}

export function writeBlock(writer: Writer, block: Block, isSpaced: boolean): void {
  if (block.type === 'footnoteDefinition') return;
  const isInLines = writer.frame.text === 'code' || writer.frame.text === 'lines';
  const needsOwnLine = !writer.isTexinfo && block.type !== 'paragraph' && !UNSEEN.has(block.type);
  if (needsOwnLine) writer.sheet.endLine();
  begin(writer, block, isSpaced && !isInLines);
  (writer.handlers.blocks[block.type] as (writer: Writer, block: Block) => void)(writer, block);
  const isTransparent = block.type === 'container' && block.role === 'plain';
  if (COUNTS_AS_PARAGRAPH.has(block.type) && !isTransparent) writer.frame.paragraphs++;
}

export function writeBlocks(writer: Writer, blocks: readonly Block[]): void {
  let isAfterText = false;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index] as Block;
    const isSeen = !UNSEEN.has(block.type);
    writeBlock(writer, block, isAfterText && isSeen);
    isAfterText ||= isSeen;
  }
}
