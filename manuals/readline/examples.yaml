- page: Basic Behavior
  digest: 262fd1bb
  language: c

- page: Basic Behavior
  digest: c0631eda
  says: cxyjvz9vf6q2
  language: c
  drive:
    after: printf("<%s>\n", line);
    terminal: |
      Enter a line: ▮
      [press "some text" RET]
      Enter a line: some text
      <some text>
      [exit]

- page: Basic Behavior
  digest: 271f2f16
  says: cxytbk9ff1a5
  language: c
  drive:
    before: 'char *line = readline("1: ");'
    after: 'readline("2: ");'
    terminal: |
      1: ▮
      [press "kept" RET C-p]
      1: kept
      2: kept▮

# An empty line is not saved, so the line before it is the first that comes back.
- page: Basic Behavior
  contains: rl_gets
  says: cxytvf4ynn1p
  language: c
  drive:
    after: |
      int main(void) {
        for (char *line; (line = rl_gets()); ) printf("<%s>\n", line);
        return 0;
      }
    terminal: |
      ▮
      [press "kept" RET RET C-p]
      kept
      <kept>
      ...
      <>
      kept▮

- page: Basic Behavior
  digest: 4180b8d0
  language: c

- page: Basic Behavior
  digest: f41f49c3
  says: cxyaabfbgv2d,cxytfh92h0sf
  language: c
  files: { alone.txt: "" }
  drive:
    after: 'readline("> ");'
    terminal: |
      > ▮
      [press a TAB b]
      > a     b▮

- page: Function Writing
  contains: int count
  skip: the head of a function, with no body

- page: Function Naming
  contains: Meta-Rubout

- page: Allowing Undoing
  contains: undo_code
  says: qgpsqz8ty7kk@8.2,qgpvkzbtyg0v@8.3
  language: c
  output: the same
  drive:
    before: |
      int in_header[] = {UNDO_DELETE, UNDO_INSERT, UNDO_BEGIN, UNDO_END};
    after: |
      int in_manual[] = {UNDO_DELETE, UNDO_INSERT, UNDO_BEGIN, UNDO_END};
      puts(memcmp(in_header, in_manual, sizeof in_header) ? "different" : "the same");

- page: A Readline Example
  says: v5ftfb3hs6re@8.2,v5fxmj1senha@8.3
  language: c
  drive:
    flags: [-std=gnu99]
    mend: { "register int start,": "register int direction, start," }
    after: |
      int main(void) {
        rl_bind_keyseq("\\ec", invert_case_line);
        return !readline("> ");
      }
    prompt: "> "
    terminal: |
      > ▮Mixed Case
      [press M-3 M-c]
      > mI▮Xed Case

- page: Alternate Interface Example
  says: ncm2b2jhdc6v@8.2,ncmesfbtvww2@8.3
  optional: true
  files: { notes.txt: "" }
  drive:
    flags: [-std=gnu89]
    mend: { "#include <signal.h>": "#include <signal.h>\n#include <errno.h>" }
    prompt: "rltest$ "
    terminal: |
      rltest$ hello
      input line: hello
      [press C-p " no" TAB]
      rltest$ hello notes.txt ▮
      [press C-u "exit" RET]
      rltest$ exit
      exit
      rltest: Event loop has exited
      [exit]

# The program is in the C of its time, and expects the macros of Readline's own build.
- page: A Short Completion Example
  says: 0kjk33ba9zc0@8.2,0kjk33fe9hq9@8.3
  files: { notes.txt: "12345" }
  drive:
    flags: [-std=gnu89, -DHAVE_UNISTD_H, -DHAVE_STRING_H, -DHAVE_STDLIB_H, -DPARAMS(list)=list]
    after: char *xmalloc(size_t size) { return malloc(size); }
    prompt: "FileMan: "
    terminal: |
      FileMan: st▮
      [press TAB "no" TAB]
      FileMan: stat notes.txt ▮
      [press RET]
      FileMan: stat notes.txt
      ...
      notes.txt has 1 link, and is 5 bytes in length.
      ...
      FileMan: ▮
      [press l M-?]
      FileMan: l
      list  ls
      FileMan: l▮
      [press C-u C-p]
      FileMan: stat notes.txt▮
      [press C-u "quit" RET]
      FileMan: quit
      [exit]
