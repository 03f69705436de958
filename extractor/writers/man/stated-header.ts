import type { ManHeader } from '../../tree/man-header.ts';
import type { Block } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { type Division, isShown } from './divisions.ts';

const HEADER_FIELD = /^(?:authors?|date|version|manual section|manual group)$/i;

/** Moves a `Copyright` field to the end, as a section. */
function withoutHeaderFields(divisions: Division[]): Division[] {
  const opening = divisions.find(({ blocks }) => blocks.some(isShown));
  const list = opening?.blocks.find(isShown);
  if (!opening || list?.type !== 'definitionList' || list.variant !== 'field') return divisions;
  const nameOf = ({ children }: (typeof list.children)[number]): string => lineOf(children.slice(0, 1));
  const notices = list.children.filter((item) => /^copyright$/i.test(nameOf(item)));
  const children = list.children.filter((item) => !notices.includes(item) && !HEADER_FIELD.test(nameOf(item)));
  const blocks = opening.blocks.map((block): Block => (block === list ? { ...list, children } : block));
  const sections = notices.map(
    (item): Division => ({
      heading: { type: 'heading', depth: 1, children: [{ type: 'text', value: 'Copyright' }] },
      level: 1,
      blocks: item.children.flatMap((part) => (part.type === 'description' ? part.children : [])),
    }),
  );
  const kept = divisions.map((division) => (division === opening ? { ...division, blocks } : division));
  const isLast = ({ heading }: Division): boolean => /^see also$/i.test(lineOf(heading?.children ?? []));
  const end = kept.findLastIndex((division) => division.level === 1 && isLast(division));
  return kept.toSpliced(end < 0 ? kept.length : end, 0, ...sections);
}

/** Leaves out the subtitle and the fields that the page's head, foot, NAME and AUTHORS already show. */
export function withoutStatedHeader(divisions: Division[], { summary }: ManHeader): Division[] {
  const subtitle = divisions.find(({ heading, level }) => heading && level === 1 && lineOf(heading) === summary);
  if (!subtitle) return withoutHeaderFields(divisions);
  const lifted = divisions.map((division) =>
    division === subtitle
      ? { level: 0, blocks: subtitle.blocks }
      : { ...division, level: Math.max(division.level - 1, 0) },
  );
  return withoutHeaderFields(lifted);
}
