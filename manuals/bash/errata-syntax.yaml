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
    variables are not expanded. Bash 5.3 does as the manual says.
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
