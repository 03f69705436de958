// biome-ignore lint/suspicious/noControlCharactersInRegex: Info's own markers are control characters
const CONTROLS = /[\0-\x08\x0e-\x1f\x7f]/g;
const MARKUP_STAR = /\*(?=note(?:\s|$)|\s+menu:)/gi;
const WORD_JOINER = '\u2060';

/** Keeps text of a format that knows nothing of Info from being taken for a separator, a menu or a reference. */
export function escapeText(text: string, isProse: boolean): string {
  const visible = text.replace(CONTROLS, (control) => `^${String.fromCharCode(control.charCodeAt(0) ^ 0x40)}`);
  return isProse ? visible.replace(MARKUP_STAR, `*${WORD_JOINER}`) : visible;
}
