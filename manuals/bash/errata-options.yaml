- check: addition/set-options/the-word-list-of-a-loop-in-a-trace
  note: >
    Only a simple command is traced with its words expanded. The word list of a for loop is shown as it was written.
  actual: "...+ for x in $fruit..."

- check: addition/set-options/opening-for-reading-and-writing-under-noclobber
  note: >
    The option does not guard <>. An existing file is opened, and what is written replaces its first bytes.
  actual: "...new..."

- check: addition/set-options/whether-a-link-is-resolved-on-the-way
  note: >
    It is the other way round: with -P, cd resolves symbolic links, as the example below it shows.
  actual: "...real..."

- check: addition/shopt-options/the-status-for-an-unknown-option-of-set
  since: "4.2"
  note: >
    With -o, setting a name that is no option prints an error, but the status is zero.
  actual: "...accepted..."

- check: addition/shopt-options/how-ranges-are-compared-in-a-new-shell
  since: "5.0"
  note: >
    One option, globasciiranges, starts on although its description does not say so.
  actual: "...on..."

- check: addition/variables/the-index-after-an-option-with-an-argument
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    OPTIND points at the word that getopts will look at next, one past the option's argument. Edition 5.3 puts it right.
  actual: "...3..."

- check: addition/variables/the-height-of-the-terminal-and-the-length-of-a-menu
  note: >
    The menu of select is laid out by COLUMNS alone. It is the same whether LINES is 2 or 100.
  actual: "...same..."

- check: addition/bash-variables/moving-the-trace-from-one-file-to-another
  note: >
    Assigning another descriptor's number leaves the old descriptor open. Unsetting the variable does close it.
  actual: "...open..."

- check: addition/completion-variables/when-the-name-of-the-hosts-file-is-empty-or-wrong
  note: >
    Bash does not fall back on /etc/hosts. With an empty HOSTFILE, or one that names no file, it offers no host at all.
  actual: "...nothing...nothing..."

- check: addition/locale-variables/a-string-that-has-no-translation
  editions: ["5.2"]
  until: "5.2"
  note: >
    Bash 5.2 treats an untranslated string as single-quoted too, so its variables are not expanded. Bash 5.3 does as
    the manual says.
  actual: "...Bye $name..."

- check: addition/completion-variables/a-dollar-sign-in-a-name-that-follows-a-variable
  since: "5.2"
  note: >
    When the word holds a variable, a dollar sign in the completed name is left bare even with the option on. Bash 5.1
    quotes it.
  actual: '...price... $list...'

- check: addition/completion-variables/inside-quotes-a-dollar-sign-is-protected-even-without-full-quoting
  editions: ["5.3"]
  since: "5.3"
  note: >
    Bash 5.3 also leaves the dollar sign bare when it completes inside double quotes. Bash 5.2 puts a backslash there.
  actual: "... $list... $list..."

- check: addition/set-options/indirection-through-an-unset-variable
  since: "5.0"
  note: >
    When the unset variable is the name in an indirect expansion, bash reports the error and drops that command, but the
    script goes on.
  actual: "...went on..."

- check: addition/shopt-options/a-builtin-complains-in-the-other-format
  note: >
    The option leaves the messages of builtins as they are: cd still writes "script.sh: line 1:". A failed redirection
    or a missing command does get the GNU form.
  actual: "...script.sh:..."

- check: addition/posix-mode/unsetting-a-read-only-variable
  until: "5.2"
  note: >
    In bash 5.2, unset returns 1 for a read-only variable and the script goes on, though unset is a special builtin.
    Bash 5.3 exits.
  actual: "...went on after 1..."

- check: addition/job-builtins/a-job-named-by-text-from-the-end-of-its-pipeline
  note: >
    Text from the last command of a pipeline is refused as ambiguous, even when there is only one job. Text from the
    first command finds the job.
  actual: "...refused..."
