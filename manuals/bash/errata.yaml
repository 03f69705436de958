- check: claim/synopsis/cd
  editions: ["4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    The bracket that opens before -L is never closed. What `help cd` prints closes it after [-@].
  actual: a [ is never closed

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
