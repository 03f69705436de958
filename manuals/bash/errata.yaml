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
    Readline's table of commands does not have this name, so a quoted key sequence cannot be bound to it. The word is
    understood only in an init file's binding by key name, such as `Control-t: prefix-meta`.
  actual: not listed

- check: claim/unbound/delete-horizontal-space
  note: >
    The Emacs keymap has this command on M-\, although its heading names no key.
  actual: \...\\

- check: claim/shopt-off/globasciiranges
  editions: ["5.0", "5.1", "5.2", "5.3"]
  since: "5.0"
  note: >
    Options are said to be off unless their description says otherwise, and that of globasciiranges does not. It is on
    in a new shell, as `shopt globasciiranges` shows.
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

- check: addition/double-brackets/a-tilde-in-double-brackets-with-double-quotes-and-without
  editions: ["5.2"]
  note: >
    The remark in parentheses does not fit the list before it. Double quotes stop tilde expansion and process
    substitution, and double brackets perform both, so ~ and "~" differ there. Edition 5.3 drops the remark.
  actual: different

- check: addition/translation/text-with-no-translation-still-expands-under-noexpand_translation
  since: "5.2"
  until: "5.2"
  note: >
    With noexpand_translation on, bash 5.2 treats $"..." as single-quoted even when nothing was translated, so its
    variables are not expanded.
  actual: bye $who

- check: addition/functions/posix-mode-refuses-a-name-with-a-hyphen
  editions: ["5.3"]
  since: "5.3"
  note: >
    Bash 5.3 accepts a function name such as git-up in POSIX mode too. It still refuses the name of a special builtin.
  actual: |
    defined
    defined

- check: addition/double-brackets/a-match-in-a-function-sets-the-global-array
  editions: ["5.3"]
  since: "5.3"
  note: >
    In bash 5.3, a function that declares BASH_REMATCH local gets the match in its own variable, and the global one is
    left alone. Bash 5.2 does as the manual says.
  actual: <>

- check: addition/pipelines/the-input-of-a-pipeline-in-the-background
  note: >
    This holds for a single command, a group and an AND list. The first command of a background pipeline keeps the
    shell's standard input, and can use up what the rest of the script was to read.
  actual: "background: text"

- check: addition/expansions/counting-the-words-in-a-quoted-list-of-names
  note: >
    The list of exceptions is incomplete. "${!prefix@}" also makes several words inside double quotes, as its own entry
    says.
  actual: "...2"

- check: addition/parameter-expansion/indirection-through-a-name-that-holds-a-dollar-sign
  note: >
    The value must be a parameter's name as it stands. If it is $which, the shell reports a bad name and does not
    expand it. Only a subscript in the value, as in list[$i], is expanded.
  actual: "...refused"

- check: addition/redirections/copying-a-write-only-descriptor-for-input
  note: >
    Bash only asks whether the descriptor is open. One that is open for writing alone is copied without an error, and
    the command runs. A later read from it fails.
  actual: "...accepted"

- check: addition/redirections/copying-a-read-only-descriptor-for-output
  note: >
    Bash only asks whether the descriptor is open. One that is open for reading alone is copied without an error, and
    the command runs. A later write to it fails.
  actual: "...accepted"

- check: addition/redirections/the-lowest-descriptor-that-the-shell-picks
  editions: ["5.2"]
  note: >
    The first descriptor that the shell picks is 10 itself. Edition 5.3 puts it right.
  actual: "...10"

- check: addition/execution/the-order-of-an-assignment-and-a-redirection-before-a-command
  note: >
    The last two steps run the other way round. The value of an assignment is expanded before the command's
    redirections are made, so a command substitution in it still reads a file that the redirection then empties.
  actual: "...<old>"

- check: addition/execution/assigning-to-a-read-only-variable-before-a-command
  note: >
    This holds when there is no command name, and in POSIX mode. Otherwise bash prints the error, runs the command all
    the same, and gives the command's own status, which may be 0.
  actual: "...succeeded"

- check: addition/execution/the-status-of-let-with-nothing-to-evaluate
  note: >
    Not every builtin does. With its argument missing, `let` prints an error and returns 1.
  actual: "...1"

- check: addition/arrays/asking-declare-for-both-kinds-of-array-at-once
  note: >
    Only `readonly` takes both options quietly. `declare` and `local` print an error and fail. Bash 5.2 makes the
    associative array all the same, and bash 5.3 makes it only if a list is assigned.
  actual: "...refused"

- check: addition/patterns/replacing-with-a-negated-set-that-starts-with-a-bracket
  since: "4.2"
  note: >
    The pattern `[!]]` matches any character but `]` in `case` and in `${name#pattern}`. In a substitution it matches
    nothing.
  actual: a]b

- check: [addition/test-builtin/two-arguments-and-no-operator, addition/test-builtin/three-arguments-and-no-operator]
  note: >
    Such a test is not merely false, which would be status 1. It is an error: test prints a message and returns 2.
  actual: "2"

- check: addition/bourne-builtins/listing-exports-while-naming-one
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    With a name after it, -p lists nothing, and the name is exported as usual. Edition 5.3 puts it right.
  actual: "0"

- check: addition/bourne-builtins/listing-constants-while-naming-one
  note: >
    With a name after it, -p lists nothing, and the name is made read-only as usual. Use `declare -p` to see one variable.
  actual: "0"

- check: addition/directory-stack/where-popd-takes-you
  note: >
    popd leaves the directory that it removes, and goes to the one that is then on top. Its own entry has this right.
  actual: "/usr"

- check: addition/resource-limits/the-unit-of-the-limits-that-have-none-listed
  note: >
    The exceptions are incomplete. -q is in bytes, and -i and -x are plain counts: the kernel gets the number as given.
  actual: "1\n1\n1"

- check: addition/declarations/an-attribute-given-together-with-an-arrays-first-values
  since: "4.4"
  note: >
    The attributes apply to the first values already: `declare -ai sums=(1+1)` stores 2, and -u turns them to capitals.
  actual: "2 GB"

- check: addition/declarations/giving-an-array-a-plain-value
  note: >
    Assigning to an array without parentheses is no error. declare sets element 0 and returns 0.
  actual: "accepted"

- check: addition/input-output/an-octal-escape-without-its-zero
  note: >
    The two differ in one escape. %b decodes an octal number with no leading zero, so `\101` is an A, and `echo -e`
    leaves it as it is.
  actual: "different"

- check: addition/special-builtins/two-builtins-that-the-list-leaves-out
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  since: "4.4"
  note: >
    The list lacks times and source, which bash treats as special too, as `enable -s` shows. Edition 5.3 adds both.
  actual: "2"

- check: addition/locale-variables/the-order-in-which-set-lists-variables
  note: >
    The names are sorted by character code whatever the locale, so capitals come first.
  actual: B=2 a=1 c=3

- check: addition/bourne-builtins/the-path-that-cd--p-prints-for-a-relative-cdpath
  note: >
    With -P, cd prints the CDPATH entry joined to its argument. If that entry is relative, so is the printed path.
  actual: "relative"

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
    Options are said to be off unless their description says otherwise, and that of globasciiranges does not. It is on
    in a new shell, as `shopt globasciiranges` shows.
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
    With noexpand_translation on, bash 5.2 treats $"..." as single-quoted even when nothing was translated, so its
    variables are not expanded.
  actual: "...Bye $name..."

- check: addition/completion-variables/a-dollar-sign-in-a-name-that-follows-a-variable
  since: "5.2"
  note: >
    When the word holds a variable, a dollar sign in the completed name is left bare even with the option on. Bash 5.1
    quotes it.
  actual: "...price... $list..."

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

- check: addition/invocation/a-shell-whose-output-goes-to-a-file
  editions: ["5.2"]
  note: >
    The shell looks at its input and its error output, not at its standard output, so it is interactive even when that
    goes to a file. Edition 5.3 puts it right.
  actual: "...interactive..."

- check: addition/startup-files/going-on-past-a-profile-that-cannot-be-read
  note: >
    The search stops at the first of the three files that exists. If that one cannot be read, be it a folder or a file
    without permission, bash reports it and reads neither of the others.
  actual: "...0..."

- check: addition/interactive-behaviour/starting-a-session-with-the-option-to-run-nothing
  note: >
    Only `set -n` is ignored. An interactive shell that is started with -n shows its prompts and runs no command, on a
    terminal as well as on a pipe.
  actual: "...0..."

- check: addition/posix-mode/a-trap-on-chld-lets-wait-finish
  since: "5.0"
  note: >
    In POSIX mode the end of another child does cut `wait` short, with a status above 128. Bash 4.4 waits as described.
  actual: "...status 1..."

- check: addition/compatibility/a-warning-about-a-quoted-list-for-a-new-array
  editions: ["4.4", "5.0", "5.1", "5.2"]
  note: >
    The command given as the example draws no warning at any level. The warning is for a quoted list that is assigned to
    one element, as in `declare 'list[0]=(1 2)'`.
  actual: "...0..."

- check: addition/compatibility/the-arguments-in-bash_argv-without-the-debugger-as-in-bash-44
  since: "5.0"
  note: >
    In a function, level 44 gives a count of 0 and no arguments, where bash 4.4 gives the script's. At the top level of
    a script the arguments are there at every level.
  actual: "...<0> <>..."

- check: addition/job-builtins/naming-a-job-where-job-control-is-off
  note: >
    Both builtins take a job's name, such as %1, in a script and after `set +m`. It is `fg` and `bg` that need job
    control.
  actual: "...accepted...accepted..."

- check: addition/line-editing/expanding-braces-and-patterns-in-place
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    Braces and file name patterns are left as they are. Edition 5.3 lists the expansions that are done, and these two
    are not among them.
  actual: ...echo {1..3} *.log▮...

- check: addition/line-editing/how-many-lines-a-new-shell-remembers
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    That is so for the library alone. Bash limits the list to `HISTSIZE`, which is 500 unless it is set. Edition 5.3
    puts it right.
  actual: "...\n500\n..."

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

# Faults of single versions. The releases before and after them do what the manual says.

- check: claim/option/cd -e
  editions: ["4.2"]
  since: "4.2"
  until: "4.2"
  note: bash 4.2 lists -e in the usage of cd, and rejects it.
  actual: "...-e: invalid option..."

- check: addition/declarations/a-plain-variable-becomes-the-first-element
  editions: ["4.3"]
  since: "4.3"
  until: "4.3"
  note: In bash 4.3, `declare -p` does not find an array that is declared and has no value.
  actual: "...declare: fresh: not found"

- check: addition/functions/a-function-can-learn-its-own-name
  editions: ["4.3", "4.4"]
  since: "4.3"
  until: "4.4"
  note: In bash 4.3 and 4.4, FUNCNAME still holds `main` once the function has returned.
  actual: "inner\nouter\n<main>"

- check: addition/posix-mode/with-an-option-time-is-a-program
  editions: ["4.4"]
  since: "4.4"
  until: "4.4"
  note: In bash 4.4, `-O compat41` on the command line does not make time a reserved word before an option.
  actual: the program

- check: addition/job-builtins/a-signals-full-name-in-small-letters-straight-after-the-hyphen
  since: "5.0"
  note: >
    A word that starts with `-s` is read as that option with its argument, so `-sigusr1` asks for a signal named
    `igusr1`. `-SIGUSR1`, `-usr1` and `-s sigusr1` work.
  actual: ...refused...

- check: addition/job-builtins/asking-for-stopped-jobs-while-naming-a-running-one
  note: A job that is named is listed whatever its state. `-r` and `-s` filter only the list of all jobs.
  actual: ...1 listed...

- check: addition/compatibility/a-level-between-those-that-are-described
  note: Any two digits from 31 up to the current version are accepted, even if they are not one of the listed levels.
  actual: ...silent silent...

- check: addition/interactive-behaviour/an-exec-that-fails-in-a-sourced-file
  note: While it reads a file with `.`, an interactive shell exits at a failed `exec`, as a script does.
  actual: ...ended...
