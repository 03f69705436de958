- check: claim/synopsis/cd
  editions: ["4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    The bracket that opens before -L is never closed. What `help cd` prints closes it after [-@].
  actual: a [ is never closed

- check: claim/synopsis-long-option/set
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1"]
  note: >
    The letters follow two hyphens, and set takes them after one only. Edition 5.2 puts it right, and gives -- a place
    of its own.
  actual: "...--: invalid option..."

- check: claim/invocation-letter/Invoking Bash/d
  note: >
    The synopsis has a d among its letters, but bash has no such option, and `bash -d` does not start.
  actual: "...-d: invalid option..."

- check: claim/command/prefix-meta
  note: >
    Readline has no command of this name: `bind -l` does not list it, and binding a quoted key sequence to it does
    nothing. The word is understood only in an init file's binding by key name, such as `Control-t: prefix-meta`.
  actual: not listed

- check: claim/unbound/delete-horizontal-space
  note: >
    This command has a key. `bind -p` shows it on M-\ in the Emacs keymap.
  actual: \...\\

- check: claim/shopt-off/globasciiranges
  editions: ["5.0", "5.1", "5.2", "5.3"]
  since: "5.0"
  note: >
    Options are said to be off unless their description says otherwise, and this one's does not. It is on in a new
    shell, as `shopt globasciiranges` shows.
  actual: "on"

- check: claim/shopt-off/cmdhist
  editions: ["4.2", "4.3", "4.4"]
  note: >
    Options are said to be off unless their description says otherwise, and this one's does not. It is on in a new
    shell, which the manual says from edition 5.0.
  actual: "on"

- check: [claim/command/do-uppercase-version, claim/key/do-uppercase-version/M-a, claim/key/do-uppercase-version/M-b]
  editions: ["4.2", "4.3", "4.4"]
  note: >
    No command has this name. The real one, do-lowercase-version, works the other way round: a capital letter with Meta
    does what the small letter does. Edition 5.0 puts it right.
  actual: not listed

- check:
    - claim/command/history-substr-search-forward
    - claim/command/history-substr-search-backward
    - claim/unbound/history-substr-search-forward
    - claim/unbound/history-substr-search-backward
  editions: ["4.3", "4.4"]
  note: >
    The command's name has "substring" in full, as `bind -l` shows. Edition 5.0 puts it right.
  actual: not listed

- check: [example/GNU-Parallel/25c60411, example/GNU-Parallel/8c05fb2e]
  editions: ["4.3", "4.4", "5.0"]
  note: >
    A number after -depth is BSD find's way to choose a level. In GNU find -depth takes no argument, so the command is
    rejected. Write -mindepth 1 -maxdepth 1 there. Edition 5.1 uses printf instead.
  actual: "find: paths must precede expression..."

- check: [example/Conditional-Constructs/b9829755, example/Conditional-Constructs/85e9ce40]
  editions: ["5.0"]
  note: >
    The question mark is on the wrong side of (a), so the expression needs an a before the b, and the line "b" does not
    match. Editions 4.4 and 5.1 have it right, with (a)? in that place.
  actual: "[1]"
