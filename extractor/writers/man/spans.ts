import { escapeLiteral, escapeProse } from './escape.ts';

export interface Face {
  bold?: boolean;
  italic?: boolean;
  /** Something that a reader may type or paste. */
  literal?: boolean;
}

/** A stretch of text in one font, not yet escaped. */
export interface Span extends Face {
  text: string;
}

/** A line end that filling keeps. */
export const LINE_BREAK = '\u2028';

export function plainText(spans: readonly Span[]): string {
  let text = '';
  for (const span of spans) text += span.text;
  return text;
}

/** Spelt out, since a page has a span for each word and spreading is slow. */
function withText({ bold, italic, literal }: Face, text: string): Span {
  return { text, bold, italic, literal };
}

function fontOf({ bold, italic }: Face): string {
  if (bold && italic) return '\\f(BI';
  if (italic) return '\\fI';
  return bold ? '\\fB' : '';
}

/** Neighbours that look the same as one span, and empty ones gone. */
export function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans) {
    const last = result.at(-1);
    if (last && fontOf(last) === fontOf(span) && !last.literal === !span.literal) last.text += span.text;
    else if (span.text) result.push(withText(span, span.text));
  }
  return result;
}

/** Each span returns to the font around it, so that the result serves in a heading or an example too. */
export function toRoff(spans: readonly Span[]): string {
  return merged(spans)
    .map((span) => {
      const text = span.literal ? escapeLiteral(span.text) : escapeProse(span.text);
      return fontOf(span) ? `${fontOf(span)}${text}\\fP` : text;
    })
    .join('');
}

export function splitSpans(spans: readonly Span[], separator: RegExp | string): Span[][] {
  const parts: Span[][] = [[]];
  for (const span of spans) {
    span.text.split(separator).forEach((text, index) => {
      if (index > 0) parts.push(text ? [withText(span, text)] : []);
      else if (text) parts.at(-1)?.push(withText(span, text));
    });
  }
  return parts;
}

export function joinSpans(parts: readonly Span[][], separator: string): Span[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [{ text: separator }, ...part]));
}

/** Gives each match of `pattern`, which is global, another face. */
export function restyled(spans: readonly Span[], pattern: RegExp, face: Face): Span[] {
  return spans.flatMap((span) => {
    const parts: Span[] = [];
    let done = 0;
    for (const { 0: text, index } of span.text.matchAll(pattern)) {
      parts.push({ ...span, text: span.text.slice(done, index) }, { ...span, ...face, text });
      done = index + text.length;
    }
    return [...parts, { ...span, text: span.text.slice(done) }].filter((part) => part.text);
  });
}
