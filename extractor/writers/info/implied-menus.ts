import { menuReferences, type NodeOutline, type OutlineNode, type Section } from '../../tree/node-outline.ts';
import type { Inline } from '../../tree/nodes.ts';
import { writeMenuItem, writeMenuStart, writeOwnDescription } from './menus.ts';
import { plain, renderName, writeRun } from './pen.ts';
import { ENDS_BARE_NAME, quoted } from './quoting.ts';
import type { Writer } from './writer.ts';

const DASH: Inline = { type: 'glyph', name: '---', value: '—' };

function subnodesOf({ section }: OutlineNode): OutlineNode[] {
  return section?.children.flatMap((child) => child.node ?? []) ?? [];
}

function writeItem(writer: Writer, { start }: OutlineNode): void {
  writer.sheet.write(`* ${quoted(writer, renderName(writer, start.name, start.layout?.name), ENDS_BARE_NAME)}::`);
  writeOwnDescription(writer, start.name);
}

function writeGroupTitle(writer: Writer, title: Inline[]): void {
  writer.sheet.blankLine();
  writer.repeating(() => writeRun(writer, title, 'asTyped'));
  writer.sheet.blankLine();
}

function isAppendix(section: Section | undefined): boolean {
  return section?.heading.division === 'appendix';
}

/** Each node's menu under its title, depth first. */
function writeDetailedListing(writer: Writer, chapters: OutlineNode[], { nodes }: NodeOutline): void {
  const byName = new Map(nodes.map((node) => [node.start.name, node]));
  const seen = new Set<OutlineNode>();
  const waiting = chapters.toReversed();
  let hasTitle = false;
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const items = node.menus.flatMap((menu) => menu.children.filter((child) => child.type === 'menuItem'));
    const listed = node.menus
      .flatMap(menuReferences)
      .flatMap(({ manual, target }) => (!manual && byName.get(target)) || []);
    const subnodes = node.menus.length > 0 ? listed : subnodesOf(node);
    if (seen.has(node) || items.length + subnodes.length === 0) continue;
    seen.add(node);
    if (!hasTitle) writeGroupTitle(writer, [plain(' '), DASH, plain(' The Detailed Node Listing '), DASH]);
    hasTitle = true;
    writeGroupTitle(writer, node.section?.heading.children ?? node.start.layout?.name ?? [plain(node.start.name)]);
    if (node.menus.length === 0) for (const subnode of subnodes) writeItem(writer, subnode);
    for (const item of items) writer.repeating(() => writeMenuItem(writer, item));
    for (const subnode of subnodes.toReversed()) waiting.push(subnode);
  }
}

/** A node with no menu gets one that lists the nodes of its subsections. */
export function writeImpliedMenu(writer: Writer, node: OutlineNode, outline: NodeOutline): void {
  const subnodes = subnodesOf(node);
  if (!writer.isInfo || writer.hasMenu || subnodes.length === 0 || node.start.layout?.pointers) return;
  const isMaster = writer.style.hasMasterMenu && node.start.name === 'Top' && node.section?.heading.depth === 1;
  if (!writer.isTexinfo) writer.sheet.blankLine();
  writeMenuStart(writer);
  const firstAppendix = subnodes.find(({ section }) => isAppendix(section));
  for (const subnode of subnodes) {
    const part = subnode.section?.part;
    if (isMaster && part) writeGroupTitle(writer, [plain('Part: '), ...part.children]);
    else if (isMaster && subnode === firstAppendix) writeGroupTitle(writer, [plain('Appendices')]);
    writeItem(writer, subnode);
  }
  if (isMaster) writeDetailedListing(writer, subnodes, outline);
}
