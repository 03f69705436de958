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
