import type * as Mdast from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { type Options, toMarkdown } from 'mdast-util-to-markdown';
import type { Manual } from '../../link/manual.ts';
import { descendants } from '../../tree/descendants.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Block } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { Fragments } from './addresses.ts';
import { blocks } from './blocks.ts';
import type { MarkdownContext } from './context.ts';

const STYLE: Options = {
  bullet: '-',
  // One long cell would pad every row of its table.
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  // GitHub takes text between dollar signs for mathematics.
  unsafe: [
    { character: '$', inConstruct: 'phrasing', notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw'] },
  ],
};

/** Texinfo asks for the table of contents before the first heading. */
function withTitleFirst(content: Block[]): Block[] {
  const start = content.findIndex((block) => block.type === 'heading') + 1;
  const opening = content.slice(0, start);
  const isList = (block: Block): boolean => block.type === 'generated';
  return [...opening.filter((block) => !isList(block)), ...opening.filter(isList), ...content.slice(start)];
}

function treeOf(manual: Manual, diagnostics: Diagnostics, hasAlerts: boolean): Mdast.Root {
  const shared = {
    manual,
    diagnostics,
    hasAlerts,
    addresses: new Fragments(manual),
    footnotes: new Map<string, string>(),
  };
  const children = manual.pages.flatMap(({ path, level, content }) => {
    // Each document of a folder has a title of depth 1.
    const depthShift = content.some((block) => block.type === 'document') ? level : 0;
    return blocks(withTitleFirst(content), { ...shared, page: path, depthShift } satisfies MarkdownContext);
  });
  const isNoticeShown = selectAll(manual.tree, 'container').some(({ role }) => role === 'copying');
  const notice = blocks(isNoticeShown ? [] : (manual.tree.meta.copying ?? []), { ...shared, page: '', depthShift: 0 });
  const ending = notice.length > 0 ? [{ type: 'thematicBreak' } as const, ...notice] : [];
  return { type: 'root', children: [...children, ...ending] };
}

/** The whole manual as one file of GitHub Flavored Markdown. */
export function writeMarkdown(manual: Manual, { diagnostics }: { diagnostics: Diagnostics }): string {
  return toMarkdown(treeOf(manual, diagnostics, true), STYLE);
}

/** The tree of that file, for other compilers. Those may drop HTML, which must not join lines or lose a title. */
export function writeMdast(manual: Manual, { diagnostics }: { diagnostics: Diagnostics }): Mdast.Root {
  const root = treeOf(manual, diagnostics, false);
  for (const node of descendants(root)) {
    if (!('children' in node) || ['root', 'blockquote', 'listItem', 'footnoteDefinition'].includes(node.type)) continue;
    const children = node.children.map((child) =>
      child.type === 'html' && child.value === '<br>' ? { type: 'break' } : child,
    );
    Object.assign(node, { children });
  }
  return root;
}
