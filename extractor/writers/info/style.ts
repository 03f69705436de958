/** What differs between the releases of makeinfo whose Info and plain text trueman writes: 6.8, then 7.2. */
const DIFFERENCES = {
  /** A manual that declares no encoding is in UTF-8, and so gets symbols, and curved quotes around code. */
  assumesUtf8: [false, true],
  /** In UTF-8, the dashes and quotes that the author types become typographic ones. */
  setsLigatures: [true, false],
  /** `@point`, `@dotless{j}` and `@tieaccent` get the characters that Unicode has for them. */
  hasExactGlyphs: [false, true],
  /** A blank line is never added after another, even after one that belongs to an example or a menu. */
  mergesBlankLines: [false, true],
  /** Tabs, and white space inside `@w`, are folded like other spaces. */
  foldsAllSpaces: [false, true],
  /** A period that ends code ends a sentence if more code follows it. */
  stopsBetweenCode: [true, false],
  /** The copyright notice has the settings that stand before the first node, and not the first value of each. */
  noticeFollowsPreamble: [false, true],
  /** Indices are in Unicode's collation order, with their subentries, and show `@seeentry` and `@seealso`. */
  hasFullIndices: [false, true],
  /** Top's automatic menu names the parts, and is followed by a listing of all nodes. */
  hasMasterMenu: [false, true],
  /** A node's description in a menu is filled to a tenth more than the fill column. */
  hasWideDescriptions: [false, true],
  /** A list of floats has whole captions, and not only what fits on a line. */
  listsWholeCaptions: [false, true],
  /** The title of a `@cartouche` is centred. */
  centresBoxTitles: [false, true],
  /** A name that holds Info's own punctuation stands between DEL characters. */
  quotesNames: [false, true],
  /** `*note` is never in capitals, and a reference to a whole manual names its Top. */
  hasUniformNotes: [false, true],
  /** Plain text says "See" where Info has `*Note`. */
  hasProseReferences: [false, true],
  /** The file's local variables name the manual's language. */
  statesLanguage: [false, true],
} satisfies Record<string, [boolean, boolean]>;

export type InfoStyle = Record<keyof typeof DIFFERENCES, boolean>;

function column(index: 0 | 1): InfoStyle {
  return Object.fromEntries(Object.entries(DIFFERENCES).map(([name, values]) => [name, values[index]])) as InfoStyle;
}

export const INFO_STYLES = { '6.8': column(0), '7.2': column(1) };

export type MakeinfoRelease = keyof typeof INFO_STYLES;
