- check: addition/editing-killing/asking-for-the-key-that-closes-a-gap
  note: The Emacs keymap has this command on M-\, although its heading names no key.
  actual: ...delete-horizontal-space can be invoked via...

- check: addition/editing-history/a-count-compared-with-the-same-number-after-an-exclamation-mark
  note: >
    `!n` stands for the whole of history line n. The word that this command inserts is the one that `!!:n` stands for.
  actual: ...different...

- check: addition/editing-settings/a-history-size-that-is-not-a-number
  note: >
    A value such as `plenty` is read as 0, so the history is emptied and nothing more is saved. Only an empty value
    gives 500.
  actual: "...grep -c .\n0\n..."

- check: addition/editing-text/the-overwriting-command-in-vis-insert-mode
  note: Once it is bound to a key in vi's insert mode, the command makes typing overwrite there too.
  actual: ...echo tea▮s...

- check: addition/editing-text/asking-for-the-overwriting-key-on-an-xterm
  editions: ["5.2", "8.2"]
  since: "5.0"
  note: >
    Readline binds the Insert key to this command if the terminal's description has that key, as an xterm's does. The
    next edition says so.
  actual: ...overwrite-mode can be invoked via...

- check: addition/editing-display/switching-on-the-meta-key
  note: >
    An xterm's description has a string that switches the Meta key on, but Readline does not send it, whatever the
    setting. Bash 4.2 does send it.
  actual: "...[press RET]\n0\n..."

- check: addition/editing-init-file/testing-for-a-value-of-two-words
  note: >
    The value in a test ends at its first blank, and the rest of the line is ignored. So no test matches a setting that
    has a space in it.
  actual: ...no yes...

- check: example/Conditional-Init-Constructs/e8011449
  editions: ["5.0", "8.0"]
  since: "5.0"
  until: "5.0"
  note: Readline 8.0 inverts every test of `version`, so it skips these lines.
  actual: "$ ▮"

- check: addition/editing-basics/holding-meta-for-the-digit-after-a-minus-sign
  note: >
    Where Meta is sent as ESC, `M--` already counts as -1 when the next Meta digit arrives, so `M-- M-2` gives -12.
    Type the digit without Meta.
  actual: ...[ab|cdefghijklmn]...

- check: addition/editing-history/fetching-an-entry-that-is-newer-than-the-one-on-show
  note: Only an entry older than the one on show can be fetched. Any other number leads to the first entry.
  actual: ...[line 1|]...
