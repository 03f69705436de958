import type { HtmlContext, Overlay } from './context.ts';
import { linkTo } from './links.ts';
import { type Content, element } from './markup.ts';

interface Stretch {
  start: number;
  end: number;
}

/** The index of the first span that ends after `offset`. The spans are in order and do not overlap. */
function firstEndingAfter(spans: readonly Stretch[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Renders a stretch of text, wrapping the parts of it that the spans cover. */
function cover<Each extends Stretch>(
  { start, end }: Stretch,
  spans: readonly Each[],
  render: (part: Stretch) => Content,
  wrap: (span: Each, content: Content, part: Stretch) => Content,
): Content {
  const parts: Content[] = [];
  let done = start;
  for (let index = firstEndingAfter(spans, start); index < spans.length; index++) {
    const span = spans[index];
    if (!span || span.start >= end) break;
    const inside = { start: Math.max(span.start, done), end: Math.min(span.end, end) };
    parts.push(render({ start: done, end: inside.start }), wrap(span, render(inside), inside));
    done = inside.end;
  }
  parts.push(render({ start: done, end }));
  return parts;
}

export function renderOverlay({ text, tokens, mentions }: Overlay, stretch: Stretch, context: HtmlContext): Content {
  const coloured = (part: Stretch): Content =>
    cover(
      part,
      tokens,
      ({ start, end }) => text.slice(start, end),
      ({ className, shownAs, start }, content, inside) =>
        (!shownAs || inside.start === start) && element('span', { class: className }, shownAs ?? content),
    );
  return cover(stretch, mentions, coloured, ({ entry }, content) => linkTo(entry, content, context, 'mention'));
}
