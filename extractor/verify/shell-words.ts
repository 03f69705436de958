import { quoted } from '../tree/listings/transcript.ts';

/** A command line that any POSIX shell reads back as these words. */
export function quoteWords(words: readonly string[]): string {
  return words.map((word) => (/^[\w./:,+-]+$/.test(word) ? word : quoted(word))).join(' ');
}
