/** What one of Sphinx's doctest directives says about its block, which is a comment when it is hidden. */
export interface DoctestMark {
  /** `doctest`, `testcode`, `testoutput`, `testsetup` or `testcleanup`. */
  directive: string;
  /** Names with commas between them, `*` for all groups, or nothing for the default one. */
  groups: string;
  /** Flags such as `+NORMALIZE_WHITESPACE`. */
  options?: string;
  /** A Python expression. */
  skipIf?: string;
  /** Such as `> 3.5, < 4`. */
  pyVersion?: string;
}
