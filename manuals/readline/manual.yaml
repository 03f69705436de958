name: readline
description: edit a line of input with keys, history and completion
source: lib/readline/doc/rlman.texi
include: [lib/readline/doc]
domain: c
upstream:
  url: https://ftp.gnu.org/gnu/bash/
  files: [doc/*.texi, lib/readline/doc/*.texi]
  stated: { file: lib/readline/doc/version.texi, match: '^@set EDITION +(\d+\.\d+)' }
  info: readline
  package: readline-doc
  editions:
    - edition: "6.2"
      release: bash-4.2
      shell: "4.2"
      sha256: a27a1179ec9c0830c65c6aa5d7dab60f7ce1a2a608618570f96bfa72e95ab3d8
    - edition: "6.3"
      release: bash-4.3
      shell: "4.3"
      sha256: afc687a28e0e24dc21b988fa159ff9dbcf6b7caa92ade8645cc6d5605cd024d4
    - edition: "7.0"
      release: bash-4.4
      shell: "4.4"
      sha256: d86b3392c1202e8ff5a423b302e6284db7f8f435ea9f39b5b1b20fd3ac36dfcb
    - edition: "8.0"
      release: bash-5.0
      shell: "5.0"
      sha256: b4a80f2ac66170b2913efbfb9f2594f1f76c7b1afd11f799e22035d63077fb4d
    - edition: "8.1"
      release: bash-5.1
      shell: "5.1"
      sha256: cc012bc860406dcf42f64431bcd3d2fa7560c02915a601aba9cd597a39329baa
    - edition: "8.2"
      cited: true
      release: bash-5.2
      shell: "5.2"
      sha256: a139c166df7ff4471c5e0733051642ee5556c1cc8a4a78f145583c5c81ab32fb
    - edition: "8.3"
      cited: true
      release: bash-5.3
      shell: "5.3"
      sha256: 0d5cd86965f869a26cf64f4b71be7b96f90a3ba8b3d74e27e8e9d9d5550f31ba
entries:
  - kind: readline-command
    pages: [Bindable Readline Commands]
    aliases: ['\((?:usually )?((?:[CM]-|[A-Z]{3})[^,]*?)(?: or .*)?\)$', ' or ([CM]-.+)\)$']
  - kind: readline-variable
    pages: [Readline Init File Syntax]
    depth: 2
    match: "^[a-z][a-z-]+$"
  - kind: inputrc-directive
    pages: [Conditional Init Constructs]
# The oldest edition has this too, in a malformed definition.
undated: [c-variable:rl_directory_rewrite_hook, readline-variable:blink-matching-paren]
man:
  section: 3
  library: readline
  headers: [stdio.h, readline/readline.h]
  synopsis: char *readline(const char *prompt);
  seeAlso: [bash(1), history(3)]
  sections:
    - { title: DESCRIPTION, from: [Programming with GNU Readline] }
    - title: RETURN VALUE
      text: |
        `readline` returns the line without its newline, in memory that the caller must `free`. It returns `NULL` if the
        input ends while the line is empty.
    - { title: NOTATION, from: [Introduction and Notation] }
    - { title: LINE EDITING, from: [Command Line Editing] }
    - { title: INITIALIZATION FILE, from: [Readline Init File] }
    - { title: SEARCHING, from: [Searching] }
    - { title: EDITING COMMANDS, from: [Bindable Readline Commands] }
    - { title: VI MODE, from: [Readline vi Mode] }
    - { title: CUSTOM FUNCTIONS, from: [Custom Functions] }
    - { title: VARIABLES, from: [Readline Variables] }
    - { title: FUNCTIONS, from: [Readline Convenience Functions] }
    - { title: SIGNALS, from: [Readline Signal Handling] }
    - { title: COMPLETION, from: [Custom Completers] }
    - title: FILES
      items:
        ~/.inputrc: Key bindings and settings, unless `INPUTRC` names another file.
        /etc/inputrc: The key bindings and settings of a user who has no such file.
  pages:
    - from: [Readline Init File, Bindable Readline Commands]
      name: inputrc
      section: 5
      summary: key bindings and settings for programs that use readline
      synopsis: |
        $INPUTRC
        ~/.inputrc
        /etc/inputrc
      seeAlso: [bash(1), bash-bind(1)]
    - grouped: [c-function, c-variable]
      summaries:
        Readline Variables: readline's state, settings and hooks
        Function Naming: give a readline command a name
        Keymaps: create, find and select readline keymaps
        Binding Keys: bind keys to readline commands
        Associating Function Names and Bindings: look up and list readline commands and their keys
        Allowing Undoing: record and undo changes to the line
        Redisplay: draw the prompt, the line and messages
        Modifying Text: insert, delete and copy text in the line
        Character Input: read keys and queue input for readline
        Terminal Management: prepare and restore the terminal for readline
        Utility Functions: helpers for readline commands
        Miscellaneous Functions: readline's macros, variables and terminal capabilities
        Alternate Interface: drive readline from an event loop
        Readline Signal Handling: control how readline treats signals
        How Completing Works: the steps by which readline completes a word
        Completion Functions: complete words in readline
        Completion Variables: customize readline's completion
checks:
  # biome-ignore format: one name to a line would fill a page
  tools:
    [awk, basename, bash, cat, chgrp, chmod, chown, cksum, cmp, comm, cp, cut, date, dd, diff, dirname, echo, env,
     expr, "false", find, fold, getconf, grep, head, id, kill, ln, locale, ls, mkdir, mkfifo, mktemp, mv, nice, nohup,
     od, paste, printenv, printf, ps, pwd, readlink, rm, rmdir, sed, seq, sh, sleep, sort, stat, stty, tail, tee, test,
     touch, tr, "true", tty, uname, uniq, wc, xargs, "yes"]
  examples: [examples.yaml, init-file-examples.yaml]
  errata: [errata.yaml, example-errata.yaml, editing-errata.yaml]
  setAside: [set-aside.yaml, editing-set-aside.yaml]
  c:
    headers: [time.h, readline/readline.h, readline/history.h]
    flags: [-DUSE_VARARGS, -DPREFER_STDARG]
    libraries: [readline]
    version: rl_library_version
    package: libreadline-dev
site:
  search: [search.yaml]
  suggestions: [rl_bind_key]
