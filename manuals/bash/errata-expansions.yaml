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
