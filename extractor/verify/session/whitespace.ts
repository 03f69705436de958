import type { Whitespace } from '../../config/checks.ts';
import { WILDCARD } from '../../tree/listings/expectation.ts';
import { matches } from '../compare.ts';

function withSingleSpaces(text: string): string {
  return text.replace(/[ \t]+/g, ' ').replace(/ $/gm, '');
}

/** Joins the lines that an author broke. Where the program ends a line, the manual must end one too. */
function unwrapped(expected: string, actual: string): string {
  const pieces = expected.split('\n');
  let next = 0;
  const lines = actual.split('\n').map((line) => {
    let joined = pieces[next++] ?? '';
    while (joined !== line && pieces[next]) {
      const start = joined.replace(/ ?\\$/, '');
      if (start === '' || !line.startsWith(start)) break;
      // A backslash may break a word.
      const gap = start !== joined && line[start.length] !== ' ' ? '' : ' ';
      joined = start + gap + (pieces[next++] ?? '').trimStart();
    }
    return joined;
  });
  return [...lines.slice(0, pieces.length + lines.length - next), ...pieces.slice(next)].join('\n');
}

/** As `matches`, but for the white space that the setting leaves free. */
export function matchesSpaced(expected: string, actual: string, whitespace: Whitespace = 'exact'): boolean {
  if (matches(expected, actual)) return true;
  if (whitespace === 'exact') return false;
  const [shown, printed] = [withSingleSpaces(expected), withSingleSpaces(actual)];
  if (matches(shown, printed)) return true;
  if (whitespace === 'columns') return false;
  if (!shown.includes(WILDCARD)) return matches(unwrapped(shown, printed), printed);
  // A wildcard hides which lines belong together.
  const [shownWords = '', printedWords = ''] = [shown, printed].map((text) => text.replace(/\s+/g, ' ').trim());
  return matches(shownWords, printedWords);
}
