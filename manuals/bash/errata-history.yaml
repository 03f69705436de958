- check: addition/interactive-history/listing-from-one-number
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    This holds for editing only. With -l and one argument, fc lists from there up to the previous command.
  actual: |
    $ fc -l 1
    1 ... cd /
    2 ... umask 022
    $ ▮

- check: addition/interactive-history/where-a-listing-ends-by-default
  editions: ["5.3"]
  note: >
    A listing ends at the previous command. The current one, which is fc itself, is listed only if last is -0.
  actual: |
    $ fc -l 1
    1 ... cd /
    2 ... umask 022
    $ ▮

- check: addition/history-file/what-a-short-session-does-to-lines-that-another-shell-saved
  note: >
    Without histappend, bash still appends as long as all of the session's commands are in the list, so lines that
    another shell wrote meanwhile survive. It overwrites the file when the session had more commands than the
    list holds.
  actual: |
    ...from elsewhere
    echo "from elsewhere" >> saved...

- check: addition/history/swapping-the-list-for-the-contents-of-the-usual-file
  note: >
    When no argument follows the options, history -c clears the list and ignores the others. So `history -c -r` leaves
    the list empty, while `history -c -r "$HISTFILE"` reads the file.
  actual: ...<>...

- check: addition/completion-rules/completing-after-an-alias-with-no-option-set
  editions: ["5.0", "5.1", "5.2", "5.3"]
  note: >
    The alias is looked at only if the shell option progcomp_alias is set, and it is unset by default.
  actual: ...$ sv st▮...

- check: addition/completion-builtins/giving-compgen-the-option-for-the-default-rule
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    compgen also rejects -D, -E and -I. Edition 5.3 adds them to the exceptions.
  actual: ...refused...

- check: addition/completion-builtins/the-status-of-a-default-rule-that-has-no-name
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    With -D, -E or -I no name is needed, and the status is 0. Edition 5.3 says so.
  actual: ...accepted...

- check: addition/completion-builtins/removing-a-rule-before-any-has-been-made
  note: >
    Until the shell's first rule has been made, complete -r succeeds for any name. After that it fails as described.
  actual: ...accepted...

- check: addition/completion-builtins/showing-the-options-when-the-output-is-closed
  since: "4.2"
  note: >
    compopt does not notice that its output could not be written, and returns 0.
  actual: ...succeeded...

- check: addition/history/listing-the-previous-command-by-its-number
  since: "5.1"
  note: >
    From bash 5.1 on, the number of the previous command is taken to be out of range when it is given as first, and
    the listing starts at the oldest entry. Bash 5.0 lists just that command.
  actual: ...1 2 3...
