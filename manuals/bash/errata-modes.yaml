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
