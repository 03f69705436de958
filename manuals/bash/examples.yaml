# What the manual's scripts print is taken from the prose around them.

# These transcripts need nothing. Naming them lets them run where no sandbox works.
- digest: [ee1f63e9, 9a4a7c9e, 4600b66d, 40ac5e5e, 6dcbe9d5, fb9caa21, 02174d28, 700f3ffd, c5715fb2, 23c6d2ea]

- page: Creating Internationalized Scripts
  digest: 5d6bccdd
  optional: true
  files: { example.pot: "a template\n" }
  after: |
    $ cat es.po
    a template

- page: Creating Internationalized Scripts
  digest: f7523135
  optional: true
  needs: [msgfmt, msgunfmt]
  files: { es.po: "msgid \"hello\"\nmsgstr \"hola\"\n" }
  after: |
    $ msgunfmt es.mo | grep hola
    msgstr "hola"

- page: Creating Internationalized Scripts
  digest: 742a0a40
  optional: true
  skip: it installs files under /usr/local

- page: Conditional Constructs
  contains: kangaroo
  input: "kangaroo\n"
  output: "...The kangaroo has two legs."

- page: Conditional Constructs
  contains: fname
  says: 34wtba0vneas
  files: { apple: "", pear: "" }
  input: "2\n"
  output: "...you picked pear (2)"

# A line with a b anywhere in it is said to match. Edition 5.0 has its own wording, and an erratum.
- page: Conditional Constructs
  digest: [fd553036, f7898bf6, b9829755, 85e9ce40]
  optional: true
  setup: line=b
  status: 0

- page: Conditional Constructs
  digest: 7c34fed2
  optional: true
  setup: line='initial string, and more'
  status: 0

- page: Conditional Constructs
  digest: 7c34fed2-1
  optional: true
  setup: line='initial string, and more'
  status: 1

# Of the four tests, the last two are said to fail.
- page: Conditional Constructs
  digest: 154851bf
  optional: true
  setup: trap 'echo no match' ERR
  output: |
    no match
    no match
  status: 1

- page: Conditional Constructs
  digest: 05e8b799
  optional: true
  status: 0

- page: GNU Parallel
  contains: parallel
  optional: true
  needs: parallel

- page: GNU Parallel
  contains: traceroute
  optional: true
  skip: it needs a network

# What is checked is the find command, so cat stands in for parallel.
- page: GNU Parallel
  contains: -depth
  editions: ["4.3", "4.4", "5.0"]
  needs: find
  files: { one: "" }
  setup: |
    find --version 2> /dev/null | grep -q GNU || { echo needs GNU find; exit 77; }
    parallel() { cat; }
  output: ./one\x00

- page: Shell Functions
  digest: b3d04799
  says: 7wet9b0b0zsd
  optional: true
  outputIn: previous

- page: Shell Parameters
  digest: 015db129
  optional: true
  since: "4.3"
  setup: set -- target
  after: |
    $ ref=changed; echo "$target"
    changed

- page: Shell Parameters
  digest: 4b0026ae
  optional: true
  after: |
    $ printenv var
    value

- page: Brace Expansion
  contains: mkdir
  skip: it makes folders under /usr/local

- page: Brace Expansion
  contains: chown
  skip: it changes the owner of files under /usr

- page: Shell Parameter Expansion
  contains: ./bash
  optional: true
  arg0: ./bash

# Only an interactive shell goes on after these errors.
- page: Shell Parameter Expansion
  digest: "49050140"
  editions: ["5.3"]
  language: terminal

- page: Shell Parameter Expansion
  digest: 009d5303
  optional: true
  since: "5.2"
  output: |
    abc def
    abc def
    abc def
    abc def

- page: Shell Parameter Expansion
  digest: 150e36f3
  optional: true
  since: "5.2"
  output: |
    & def
    & def
    & def
    & def

- page: Shell Parameter Expansion
  digest: b7d01488
  optional: true
  since: "5.2"
  output: |
    \abcxyzdef
    \abcxyzdef

- page: Command Substitution
  contains: "12345"
  editions: ["5.3"]
  skip: a word to expand, and not a command

- page: Pattern Matching
  contains: xdigit
  skip: a list of character classes

- page: Bourne Shell Builtins
  digest: fcbcf165
  editions: ["5.3"]
  status: 1

- page: Bourne Shell Builtins
  digest: b5bea41b
  editions: ["5.3"]
  status: 0

- page: The Set Builtin
  contains: /usr/sys
  skip: it needs a symbolic link at /usr/sys

- page: Special Builtins
  skip: a list of names

- page: Bash Variables
  digest: 5669118b
  after: |
    $ echo "${POSIXLY_CORRECT+set}"
    set

- page: Bash Variables
  digest: d617ac1a
  skip: a value for TIMEFORMAT, and not a command

- page: Bash Startup Files
  digest: a8602e2f
  setup: echo 'echo read' > ~/.bashrc
  output: read

- page: Bash Startup Files
  digest: c81ec112
  files: { startup: "echo read\n" }
  setup: BASH_ENV=./startup
  output: read

- page: Is this Shell Interactive?
  output: ... not interactive

- page: Programmable Completion
  contains: _completion_loader
  says: w08tbp5ffn7z
  since: "4.1"
  after: |
    $ complete -p -D
    complete ...-F _completion_loader -D
    $ function . { loaded=$1; }; _completion_loader make; echo "$? $loaded"
    124 /etc/bash_completion.d/make.sh

- page: A Programmable Completion Example
  digest: [0d1052e5, c5aa3e1b]
  optional: true
  says: f2gwp04tb104,f2gbam9vwhwn,f2gsbx16f2ry,f2gtv64yvc44
  setup: mkdir -p docs downloads 'my music' projects/site && touch do.txt
  after: |
    $ _comp_cd cd do cd; printf '%s\n' "${COMPREPLY[@]}" | sort
    docs
    downloads
    $ offer() { COMPREPLY=(); _comp_cd cd "$1" cd; printf '<%s>\n' "${COMPREPLY[@]}"; }
    $ offer my
    <my music>
    $ HOME=$PWD/projects offer '~/si'
    </.../projects/site>
    $ CDPATH=projects offer si
    <site>
    $ work_folder=docs; offer work_; shopt -s cdable_vars; offer work_
    <>
    <work_folder>

- page: A Programmable Completion Example
  digest: f85cc535
  says: f2g279avsgzj
  optional: true
  after: |
    $ complete -p cd
    complete -o bashdefault -o filenames -o nospace -F _comp_cd cd

- contains: /configure
  skip: it needs the source of Bash, and builds it

- contains: mkclone
  skip: it needs the source of Bash

- contains: install DESTDIR
  optional: true
  skip: it installs Bash
