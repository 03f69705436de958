name: history
description: keep, search and expand the lines that a user has typed
source: lib/readline/doc/history.texi
include: [lib/readline/doc]
domain: c
upstream:
  url: https://ftp.gnu.org/gnu/bash/
  files: [doc/*.texi, lib/readline/doc/*.texi]
  stated: { file: lib/readline/doc/version.texi, match: '^@set EDITION +(\d+\.\d+)' }
  info: history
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
  - kind: history-event
    pages: [Event Designators]
  - kind: history-word
    pages: [Word Designators]
    match: '^[^!\s]+'
    also: { $: ["!$"], ^: ["!^"], "*": ["!*"], "%": ["!%"] }
  - kind: history-modifier
    pages: [Modifiers]
    also: { h: [":h"], t: [":t"], r: [":r"], e: [":e"], p: [":p"], q: [":q"], x: [":x"], s/old/new/: [":s"] }
man:
  section: 3
  library: history
  headers: [stdio.h, readline/history.h]
  seeAlso: [bash(1), readline(3)]
  sections:
    - { title: DESCRIPTION, from: [Introduction to History, Using History Interactively] }
    - { title: HISTORY EXPANSION, from: [History Interaction] }
    - { title: PROGRAMMING WITH HISTORY FUNCTIONS, from: [Programming with GNU History] }
    - { title: FUNCTIONS, from: [History Functions] }
    - { title: VARIABLES, from: [History Variables] }
    - title: FILES
      items:
        ~/.history: The file that `read_history` and `write_history` use when they are given no name.
    - { title: EXAMPLES, from: [History Programming Example] }
  pages:
    - grouped: [c-function, c-variable]
      summaries:
        Initializing History and State Management: start, save and restore a history session
        History List Management: add, replace and remove history entries
        Information About the History List: inspect the history list
        Moving Around the History List: step through history entries
        Searching the History List: find text in history entries
        Managing the History File: load and save history files
        History Expansion: expand history references and split lines into words
        History Variables: the history library's state and settings
checks:
  # biome-ignore format: one name to a line would fill a page
  tools:
    [awk, basename, bash, cat, chgrp, chmod, chown, cksum, cmp, comm, cp, cut, date, dd, diff, dirname, echo, env,
     expr, "false", find, fold, getconf, grep, head, id, kill, ln, locale, ls, mkdir, mkfifo, mktemp, mv, nice, nohup,
     od, paste, printenv, printf, ps, pwd, readlink, rm, rmdir, sed, seq, sh, sleep, sort, stat, stty, tail, tee, test,
     touch, tr, "true", tty, uname, uniq, wc, xargs, "yes"]
  setAside: [set-aside.yaml, expansion-set-aside.yaml]
  c:
    headers: [time.h, readline/readline.h, readline/history.h]
    flags: [-DUSE_VARARGS, -DPREFER_STDARG]
    libraries: [readline]
    version: rl_library_version
    package: libreadline-dev
site:
  search: [search.yaml]
