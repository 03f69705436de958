/** Bounds on input, far above any real manual, past which it is refused. */
export const LIMITS = {
  /** Bytes in one file, after decompression. */
  fileBytes: 64 * 1024 * 1024,
  /** In one file with all that it includes: what Node's default heap holds as a tree. A mark is `@`, `*` or the like. */
  bulk: { lines: 1_000_000, marks: 2_000_000 },
  /** Levels of blocks and inline markup inside each other. */
  nesting: 200,
  /** Asterisks, brackets and the like in one paragraph of Markdown. */
  paragraphDelimiters: 4000,
  /** What remark reads in about 1 GB. A mark is a character such as `*`, `[`, `<` or `|`. */
  markdown: {
    file: { characters: 8 * 1024 * 1024, lines: 200_000, marks: 250_000 },
    block: { characters: 1024 * 1024, lines: 10_000, marks: 50_000 },
  },
  /** Cells in the tables of one reST or MyST manual. */
  tableCells: 500_000,
  /** Characters in a reST name that is repeated in what follows it: a module, class, program, namespace or language. */
  nameCharacters: 1000,
  /** Levels of files that include each other. */
  includeDepth: 32,
  /** Includes in one manual. */
  includes: 10_000,
  /** Levels of Texinfo's macros that call each other. */
  expansionDepth: 1000,
  /** Characters that macros, values, substitutions and includes add to one manual. */
  expansionCharacters: 64 * 1024 * 1024,
  /** In Texinfo, that is also at most this many characters, and this many more for each one in its files. */
  expansionAllowance: { characters: 4 * 1024 * 1024, perCharacter: 100 },
  /** Indices that one Texinfo manual defines, and indices, contents and lists of floats that it prints. */
  generatedLists: 100,
  /** Bytes unpacked from one archive. */
  archiveBytes: 512 * 1024 * 1024,
} as const;
