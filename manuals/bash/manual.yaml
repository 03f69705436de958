name: bash
title: Bash Reference Manual
description: the GNU shell's language, builtins, variables and interactive features
source: doc/bashref.texi
include: [lib/readline/doc]
url: https://www.gnu.org/software/bash/manual/html_node/
aliases: [bashref]
upstream:
  url: https://ftp.gnu.org/gnu/bash/
  files: [doc/*.texi, lib/readline/doc/*.texi]
  stated: { file: doc/version.texi, match: '^@set EDITION +(\d+\.\d+)' }
  info: bash
  package: bash-doc
  editions:
    - edition: "4.2"
      release: bash-4.2
      shell: "4.2"
      sha256: a27a1179ec9c0830c65c6aa5d7dab60f7ce1a2a608618570f96bfa72e95ab3d8
    - edition: "4.3"
      release: bash-4.3
      shell: "4.3"
      sha256: afc687a28e0e24dc21b988fa159ff9dbcf6b7caa92ade8645cc6d5605cd024d4
    - edition: "4.4"
      release: bash-4.4
      shell: "4.4"
      sha256: d86b3392c1202e8ff5a423b302e6284db7f8f435ea9f39b5b1b20fd3ac36dfcb
    - edition: "5.0"
      release: bash-5.0
      shell: "5.0"
      sha256: b4a80f2ac66170b2913efbfb9f2594f1f76c7b1afd11f799e22035d63077fb4d
    - edition: "5.1"
      release: bash-5.1
      shell: "5.1"
      sha256: cc012bc860406dcf42f64431bcd3d2fa7560c02915a601aba9cd597a39329baa
    - edition: "5.2"
      cited: true
      release: bash-5.2
      shell: "5.2"
      sha256: a139c166df7ff4471c5e0733051642ee5556c1cc8a4a78f145583c5c81ab32fb
    - edition: "5.3"
      cited: true
      release: bash-5.3
      shell: "5.3"
      sha256: 0d5cd86965f869a26cf64f4b71be7b96f90a3ba8b3d74e27e8e9d9d5550f31ba
entries:
  - kind: builtin
    pages:
      - Bourne Shell Builtins
      - Bash Builtins
      - The Set Builtin
      - The Shopt Builtin
      - Directory Stack Builtins
      - Job Control Builtins
      - Programmable Completion Builtins
      - Bash History Builtins
  - kind: option
    within: builtin
    match: "^(?:--?|[-+][A-Za-z@])(?= |$)"
    name: "{parent} {0}"
  - kind: option
    within: builtin
    from: synopsis
    match: "^-.$"
    name: "{parent} {0}"
  - kind: set-option
    within: option:set -o
  - kind: shopt-option
    within: builtin:shopt
    match: '^[a-z]\w+$'
  - kind: completion-option
    within: option:complete -o
  - kind: completion-action
    within: option:complete -A
  - kind: invocation-option
    pages: [Invoking Bash]
    match: '^(?:\[-\+\]|-)(\S+)'
    name: "-{1}"
  - kind: reserved-word
    pages: [Looping Constructs, Conditional Constructs, Command Grouping]
    match: '^[a-z]+$|\[\[|\]\]|[{}]'
  - kind: reserved-word
    sections: { Coprocesses: [coproc] }
  - kind: reserved-word
    from: index
    pages: [Reserved Word Index]
  - kind: reserved-word
    from: code
    pages: [Reserved Words]
  - kind: variable
    pages: [Shell Variables, Job Control Variables]
    also: { _: [$_] }
  - kind: special-parameter
    pages: [Special Parameters]
    name: "${0}"
  - kind: expansion
    pages: [Shell Parameter Expansion]
    match: '^\$\{.*\}$'
    aliases: ['^\$\{parameter([^\w}]+)', '^(\$\{[!#])']
  - kind: expansion
    pages: [Shell Parameter Expansion]
    depth: 2
    match: '^\w$'
    name: "${parameter@{0}}"
  - kind: expansion
    pages: [Tilde Expansion]
  - kind: expansion
    sections:
      Brace Expansion: ["{a,b}", "{x..y}"]
      Shell Parameter Expansion: ["${parameter}"]
      Command Substitution: ["$(command)"]
      Arithmetic Expansion: ["$((expression))"]
      Process Substitution: ["<(list)", ">(list)"]
      Arrays: ["${name[subscript]}", "${name[@]}", "${name[*]}", "${#name[@]}"]
    also:
      "$(command)": ["$(", "$()", "`", "`command`"]
      "$((expression))": ["$((", "$(())"]
      "<(list)": ["<(", "<()"]
      ">(list)": [">(", ">()"]
  - kind: redirection
    sections:
      Redirecting Input: ["<"]
      Redirecting Output: [">", ">|"]
      Appending Redirected Output: [">>"]
      Redirecting Standard Output and Standard Error: ["&>"]
      Appending Standard Output and Standard Error: ["&>>"]
      Here Documents: ["<<", "<<-"]
      Here Strings: ["<<<"]
      Duplicating File Descriptors: [">&", "<&"]
      Moving File Descriptors: [">&digit-", "<&digit-"]
      Opening File Descriptors for Reading and Writing: ["<>"]
    also:
      ">": ["2>"]
      ">&": ["2>&1", "1>&2", ">&2", ">&-"]
      "<<": [heredoc]
  - kind: special-file
    pages: [Redirections]
  - kind: control-operator
    sections:
      Pipelines: ["|", "|&"]
      Lists of Commands: ["&&", "||", ";", "&"]
  - kind: control-operator
    within: reserved-word:case
    from: code
    match: "^(?:;;&?|;&)$"
  - kind: compound-command
    pages: [Conditional Constructs, Command Grouping]
    match: '^\(.*\)$'
    also: { "((...))": ["((", "(())"] }
  - kind: quoting
    sections:
      Escape Character: ['\']
      Single Quotes: ["'...'"]
      Double Quotes: ['"..."']
      ANSI-C Quoting: ["$'...'"]
      Locale-Specific Translation: ['$"..."']
    also: { "$'...'": ["$'"], '$"..."': ['$"'] }
  - kind: test-operator
    pages: [Bash Conditional Expressions]
    match: "(?<=^| )(?:-[A-Za-z]+|[=!<>]+)(?= )"
  - kind: test-operator
    pages: [Bash Conditional Expressions]
    from: code
    match: "^-(?:eq|ne|lt|le|gt|ge)$"
  - kind: test-operator
    within: "reserved-word:[["
    from: code
    match: "^=~$"
  - kind: arithmetic-operator
    pages: [Shell Arithmetic]
    match: '(?<=^| )(?:id[-+]{2}|[-+]{2}id|[^\w\s?:]+)(?= |$)|\?(?= )'
    also: { id++: ["++"], id--: ["--"], "?": ["?:"] }
  - kind: pattern
    pages: [Pattern Matching]
  - kind: quoting-escape
    pages: [ANSI-C Quoting]
  - kind: prompt-escape
    pages: [Controlling the Prompt]
  - kind: readline-command
    pages: [Bindable Readline Commands]
    aliases: ['\((?:usually )?((?:[CM]-|[A-Z]{3})[^,]*?)(?: or .*)?\)$', ' or ([CM]-.+)\)$']
  - kind: readline-variable
    pages: [Readline Init File Syntax]
    depth: 2
    match: "^[a-z][a-z-]+$"
  - kind: inputrc-directive
    pages: [Conditional Init Constructs]
  - kind: history-event
    pages: [Event Designators]
  - kind: history-word
    pages: [Word Designators]
    match: '^[^!\s]+'
    also: { $: ["!$"], ^: ["!^"], "*": ["!*"], "%": ["!%"] }
  - kind: history-modifier
    pages: [Modifiers]
    also: { h: [":h"], t: [":t"], r: [":r"], e: [":e"], p: [":p"], q: [":q"], x: [":x"], s/old/new/: [":s"] }
# Earlier editions describe these too, but not as items of their own.
undated:
  - option:declare -g
  - option:set -r
  - option:typeset -g
  - option:typeset -l
  - option:typeset -t
  - option:typeset -u
  - variable:_
  - expansion:${parameter//pattern/string}
  - expansion:${parameter/#pattern/string}
  - expansion:${parameter/%pattern/string}
# Which piece of a command line is which entry. docs/links.md lists the pieces.
shell:
  kinds:
    keyword: reserved-word
    operator: control-operator
    redirection: redirection
    special: special-parameter
    test: test-operator
    arithmetic: arithmetic-operator
    option bash: invocation-option
  pieces:
    keyword (: compound-command:()
    keyword ((: compound-command:((...))
    keyword for ((: [reserved-word:for, expression expr1]
    keyword !: [page:Pipelines, logical negation]
    keyword time: [reserved-word:time, timing statistics]
    operator |: ["control-operator:|", connected via a pipe]
    operator |&: ["control-operator:|&", in addition to]
    operator ;: ["control-operator:;", sequentially]
    operator &: ["control-operator:&", asynchronously]
    operator &&: ["control-operator:&&", exit status of zero]
    operator ||: ["control-operator:||", non-zero exit status]
    operator ;;: ["control-operator:;;", after the first pattern]
    operator ;&: ["control-operator:;&", causes execution to continue]
    operator ;;&: ["control-operator:;;&", test the patterns in the next]
    function: page:Shell Functions
    assignment =: [page:Shell Parameters, statement of the form]
    assignment +=: [page:Shell Parameters, previous value]
    assignment =(: [page:Arrays, compound assignments of the form]
    assignment before command: [page:Environment, simple command]
    positional: page:Positional Parameters
    redirection >|: ["redirection:>|", even if the file]
    redirection >&: ["redirection:>&", duplicate output]
    redirection <&: ["redirection:<&", duplicate input]
    redirection >&-: ["redirection:>&", is closed]
    redirection <&-: ["redirection:<&", is closed]
    redirection >&n-: ["redirection:>&digit-", standard output]
    redirection <&n-: ["redirection:<&digit-", standard input]
    redirection <<-: ["redirection:<<-", leading tab]
    redirection <<<: ["redirection:<<<", standard input]
    redirection <>: ["redirection:<>", both reading and writing]
    quoting \: quoting:\
    quoting ': quoting:'...'
    quoting ": quoting:"..."
    quoting $': quoting:$'...'
    quoting $": quoting:$"..."
    expansion ~: expansion:~
    expansion {,}: expansion:{a,b}
    expansion {..}: ["expansion:{x..y}", sequence expression takes]
    expansion $(: expansion:$(command)
    expansion `: expansion:$(command)
    expansion $((: expansion:$((expression))
    expansion <(: expansion:<(list)
    expansion >(: expansion:>(list)
    pattern *: pattern:*
    pattern ?: pattern:?
    pattern [: pattern:[...]
    pattern ?(: pattern:?(pattern-list)
    pattern *(: pattern:*(pattern-list)
    pattern +(: pattern:+(pattern-list)
    pattern @(: pattern:@(pattern-list)
    pattern !(: pattern:!(pattern-list)
    parameter x: ["expansion:${parameter}", value of parameter]
    parameter !x: ["expansion:${parameter}", exclamation point]
    parameter !x[i]: ["expansion:${parameter}", exclamation point]
    parameter without colon: [page:Shell Parameter Expansion, Omitting the colon]
    parameter x:-: expansion:${parameter:-word}
    parameter x:=: expansion:${parameter:=word}
    parameter x:?: expansion:${parameter:?word}
    parameter x:+: expansion:${parameter:+word}
    parameter x:i: ["expansion:${parameter:offset}", characters of]
    parameter x:i:n: ["expansion:${parameter:offset:length}", characters of]
    parameter @:i: ["expansion:${parameter:offset}", positional parameters beginning]
    parameter x[@]:i: ["expansion:${parameter:offset}", members of the array]
    "parameter #@": ["expansion:${#parameter}", number of positional parameters]
    parameter !x*: expansion:${!prefix*}
    parameter !x@: expansion:${!prefix@}
    parameter !x[@]: expansion:${!name[@]}
    parameter !x[*]: expansion:${!name[*]}
    "parameter #x": expansion:${#parameter}
    "parameter #x[i]": expansion:${#parameter}
    "parameter #x[@]": ["expansion:${#name[@]}", number of elements]
    "parameter #x[*]": ["expansion:${#name[@]}", number of elements]
    parameter x[i]: ["expansion:${name[subscript]}", "${name[subscript]}"]
    parameter x[@]: ["expansion:${name[@]}", expands to all members]
    parameter x[*]: ["expansion:${name[*]}", expands to all members]
    parameter x#: ["expansion:${parameter#word}", matches the beginning]
    parameter x##: ["expansion:${parameter##word}", matches the beginning]
    parameter x%: ["expansion:${parameter%word}", trailing portion]
    parameter x%%: ["expansion:${parameter%%word}", trailing portion]
    parameter x/: ["expansion:${parameter/pattern/string}", longest match]
    parameter x//: ["expansion:${parameter//pattern/string}", all matches]
    parameter x/#: ["expansion:${parameter/#pattern/string}", at the beginning]
    parameter x/%: ["expansion:${parameter/%pattern/string}", at the end]
    parameter x^: expansion:${parameter^pattern}
    parameter x^^: expansion:${parameter^^pattern}
    parameter x,: expansion:${parameter,pattern}
    parameter x,,: expansion:${parameter,,pattern}
    parameter x@U: expansion:${parameter@U}
    parameter x@u: expansion:${parameter@u}
    parameter x@L: expansion:${parameter@L}
    parameter x@Q: expansion:${parameter@Q}
    parameter x@E: expansion:${parameter@E}
    parameter x@P: expansion:${parameter@P}
    parameter x@A: expansion:${parameter@A}
    parameter x@K: expansion:${parameter@K}
    parameter x@a: expansion:${parameter@a}
    parameter x@k: expansion:${parameter@k}
    test -eq: ["test-operator:-eq", return true if]
    test -ne: ["test-operator:-ne", return true if]
    test -lt: ["test-operator:-lt", return true if]
    test -le: ["test-operator:-le", return true if]
    test -gt: ["test-operator:-gt", return true if]
    test -ge: ["test-operator:-ge", return true if]
    condition !: [builtin:test, expr is false]
    condition -a: [builtin:test, both expr1 and]
    condition -o: [builtin:test, either expr1 or]
    conditional !: ["reserved-word:[[", expression is false]
    conditional &&: ["reserved-word:[[", both expression1 and]
    conditional ||: ["reserved-word:[[", either expression1 or]
    # The entries `+` and `-` are the unary operators.
    arithmetic +: [page:Shell Arithmetic, "addition, subtraction"]
    arithmetic -: [page:Shell Arithmetic, "addition, subtraction"]
    arithmetic +id: arithmetic-operator:+
    arithmetic -id: arithmetic-operator:-
    arithmetic !id: arithmetic-operator:!
    arithmetic ~id: arithmetic-operator:~
    command set: [builtin:set, allows you to change]
    command alias: [builtin:alias, whose value is given]
    option disown -r: ["option:disown -r", running jobs]
    option complete -a: completion-action:alias
    option complete -b: completion-action:builtin
    option complete -c: completion-action:command
    option complete -d: completion-action:directory
    option complete -e: completion-action:export
    option complete -f: completion-action:file
    option complete -g: completion-action:group
    option complete -j: completion-action:job
    option complete -k: completion-action:keyword
    option complete -s: completion-action:service
    option complete -u: completion-action:user
    option complete -v: completion-action:variable
    plus set: [builtin:set, causes these options to be turned off]
    plus declare: [builtin:declare, turns off]
  commands:
    "[": { operands: condition }
    bash: { values: [-O, --rcfile, --init-file] }
    bind: { values: [-m, -f, -q, -u, -r, -x] }
    builtin: { operands: command }
    command: { operands: command }
    compgen: { like: complete }
    complete: { values: [-o, -A, -C, -F, -G, -P, -S, -W, -X] }
    compopt: { values: [-o] }
    declare: { plus: true }
    enable: { values: [-f] }
    exec: { values: [-a] }
    fc: { values: [-e] }
    hash: { values: [-p] }
    kill: { values: [-s, -n] }
    local: { like: declare }
    mapfile: { values: [-d, -n, -O, -s, -u, -C, -c] }
    printf: { values: [-v] }
    readarray: { like: mapfile }
    set: { values: [-o], plus: true }
    test: { operands: condition }
    typeset: { like: declare }
    wait: { values: [-p] }
man:
  synopsis: |
    bash [OPTION...] [FILE [ARGUMENT...]]
    bash [OPTION...] -c COMMANDS [NAME [ARGUMENT...]]
    bash [OPTION...] -s [ARGUMENT...]
  seeAlso: [sh(1), readline(3), inputrc(5)]
  sections:
    - { title: DESCRIPTION, from: ["What is Bash?", "What is a shell?", Basic Shell Features] }
    - { title: OPTIONS, from: [Invoking Bash] }
    - { title: INVOCATION, from: [Bash Startup Files, Interactive Shells, Shell Scripts] }
    - { title: DEFINITIONS, from: [Definitions] }
    - { title: SHELL SYNTAX, from: [Shell Syntax] }
    - { title: RESERVED WORDS, from: [Reserved Words] }
    - { title: SHELL GRAMMAR, from: [Shell Commands], without: [GNU Parallel] }
    - { title: COMMENTS, from: [Comments] }
    - { title: QUOTING, from: [Quoting] }
    - { title: PARAMETERS, from: [Shell Parameters] }
    - { title: SHELL VARIABLES, from: [Shell Variables] }
    - { title: ARRAYS, from: [Arrays] }
    - { title: EXPANSION, from: [Shell Expansions] }
    - { title: REDIRECTION, from: [Redirections] }
    - { title: ALIASES, from: [Aliases] }
    - { title: FUNCTIONS, from: [Shell Functions] }
    - { title: ARITHMETIC EVALUATION, from: [Shell Arithmetic] }
    - { title: CONDITIONAL EXPRESSIONS, from: [Bash Conditional Expressions] }
    - { title: COMMAND EXECUTION, from: [Executing Commands] }
    - { title: ENVIRONMENT, from: [Environment] }
    - { title: EXIT STATUS, from: [Exit Status] }
    - { title: SIGNALS, from: [Signals] }
    - { title: JOB CONTROL, from: [Job Control] }
    - { title: PROMPTING, from: [Controlling the Prompt] }
    - { title: READLINE, from: [Command Line Editing] }
    - title: PROGRAMMABLE COMPLETION
      from: [Programmable Completion, Programmable Completion Builtins, A Programmable Completion Example]
    - { title: HISTORY, from: [Using History Interactively] }
    - { title: HISTORY EXPANSION, from: [History Interaction] }
    - { title: SHELL BUILTIN COMMANDS, from: [Shell Builtin Commands, The Directory Stack] }
    - { title: POSIX MODE, from: [Bash POSIX Mode] }
    - { title: SHELL COMPATIBILITY MODE, from: [Shell Compatibility Mode] }
    - { title: RESTRICTED SHELL, from: [The Restricted Shell] }
    - title: FILES
      items:
        /etc/profile: Commands that every login shell runs first.
        ~/.bash_profile, ~/.bash_login, ~/.profile: A login shell then runs the first of these that it can read.
        ~/.bashrc: Commands for an interactive shell that is not a login shell.
        ~/.bash_logout: Commands that a login shell runs as it exits.
        ~/.bash_history: The saved command history, unless `HISTFILE` names another file.
        ~/.inputrc: Key bindings and settings for line editing, unless `INPUTRC` names another file.
        /etc/inputrc: The key bindings and settings of a user who has no such file.
    - { title: BUGS, from: [Reporting Bugs] }
  pages:
    - each: [builtin]
      name: bash-{name}
      summaries:
        ":": expand arguments, do nothing else, and succeed
        ".": run a file's commands in the current shell
        alias: define or list aliases
        bg: let stopped jobs continue in the background
        bind: show or change readline's key bindings and settings
        break: leave a loop early
        builtin: run a builtin even if a function has its name
        caller: show where a function or sourced file was called from
        cd: change the working directory
        command: run or describe a command, passing over functions
        compgen: list the completions for a word
        complete: set how a command's arguments are completed
        compopt: change the options of a completion
        continue: skip to a loop's next round
        declare: create variables, set their attributes, or show them
        dirs: show the directory stack
        disown: make the shell forget jobs, or spare them a hangup
        echo: print arguments as a line
        enable: switch builtins on or off, or load new ones
        eval: run arguments as shell code
        exec: replace the shell with a command, or redirect the shell itself
        exit: end the shell with a status
        export: pass variables and functions on to child processes
        "false": fail and do nothing else
        fc: list, edit or repeat earlier commands
        fg: bring a job to the foreground
        getopts: parse a script's options one at a time
        hash: show or change the remembered paths of commands
        help: describe builtins
        history: show, edit, load or save the command history
        jobs: list the shell's jobs
        kill: signal jobs or processes
        let: evaluate arithmetic
        local: create variables that belong to a function
        logout: end a login shell
        mapfile: read lines into an array
        popd: take a directory off the stack and go to the next
        printf: print or store formatted text
        pushd: put a directory on the stack and go there
        pwd: print the working directory
        read: read a line and split it into variables
        readarray: read lines into an array, like mapfile
        readonly: protect variables and functions from change
        return: leave a function or sourced file with a status
        set: change shell options and positional parameters
        shift: drop the first positional parameters
        shopt: show or switch bash's own options
        source: run a file's commands in the current shell
        suspend: stop the shell until it is continued
        test: check files, and compare strings and numbers
        times: show the processor time used by the shell and its children
        trap: run commands on signals and shell events
        "true": succeed and do nothing else
        type: tell what a command name stands for
        typeset: create variables and set their attributes, like declare
        ulimit: show or set limits on resources
        umask: show or set which permissions new files lack
        unalias: remove aliases
        unset: remove variables or functions
        wait: wait for jobs or processes to finish
checks:
  # biome-ignore format: one name to a line would fill a page
  tools:
    [awk, basename, bash, cat, chgrp, chmod, chown, cksum, cmp, comm, cp, cut, date, dd, diff, dirname, echo, env,
     expr, "false", find, fold, getconf, grep, head, id, kill, ln, locale, ls, mkdir, mkfifo, mktemp, mv, nice, nohup,
     od, paste, printenv, printf, ps, pwd, readlink, rm, rmdir, sed, seq, sh, sleep, sort, stat, stty, tail, tee, test,
     touch, tr, "true", tty, uname, uniq, wc, xargs, "yes"]
  additions: [checks/*.md, ../readline/checks/editing-*.md, ../history/checks/expansion.md]
  examples: [examples.yaml, ../readline/init-file-examples.yaml]
  errata: [errata.yaml, ../readline/editing-errata.yaml]
  setAside: [set-aside.yaml, ../readline/editing-set-aside.yaml, ../history/expansion-set-aside.yaml]
site:
  search: [search.yaml, ../readline/search.yaml, ../history/search.yaml]
  suggestions: ["${var:-word}", "$?", "2>&1", "[[", read -r, pipefail, "!!", ctrl-r]
