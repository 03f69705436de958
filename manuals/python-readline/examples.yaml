# Each script runs first, and the session goes on at its prompt. `-S` keeps Python from setting up a history itself.
- contains: atexit.register(readline.write_history_file
  says: ttmbzfaz5rz4
  language: python
  drive:
    before: |
      import os, pathlib, readline
      saved = [pathlib.Path.home() / name for name in (".python_history", ".pyhist")]
      for file in saved: file.write_text("'from before'\n")
    flags: [-S]
    prompt: ">>> "
    terminal: |
      [press C-p RET]
      >>> 'from before'
      'from before'
      >>> ▮
      >>> 6 * 7
      42
      >>> atexit._run_exitfuncs(); any("6 * 7" in file.read_text() for file in saved)
      True

# The line that another session adds meanwhile must survive.
- contains: append_history_file
  says: ttmvnmxedk3s
  editions: ["3.11"]
  language: python
  since: "3.5"
  drive:
    flags: [-S]
    terminal: |
      >>> _ = open(histfile, "a").write("from another session\n")
      >>> atexit._run_exitfuncs(); print(open(histfile).read(), end="")
      from another session
      _ = open(histfile, "a").write("from another session\n")
      atexit._run_exitfuncs(); print(open(histfile).read(), end="")

- contains: HistoryConsole
  says: ttmazjfbfg28
  language: python
  drive:
    before: |
      import pathlib
      (pathlib.Path.home() / ".console-history").write_text("6 * 7\n")
    after: |
      HistoryConsole().interact("")
    prompt: ">>> "
    terminal: |
      [press C-p RET]
      >>> 6 * 7
      42
      >>> ▮

- contains: TAB PRESSED
  optional: true
  drive:
    flags: [-S]
    replace: { "readline. <TAB PRESSED>\nreadline.": "" }
    rows: 50
    terminal: |
      >>> readline.▮
      [press TAB TAB]
      ...readline.__doc__...readline.parse_and_bind...
      >>> readline.▮

- contains: TAB PRESSED
  editions: ["2.5", "2.7"]
  optional: true
  until: "2.7"

- contains: ImportError
  editions: ["2.5", "2.7"]
  optional: true
  language: python
  until: "2.7"

- contains: rl_complete
  optional: true
  skip: an init file for libedit, which GNU Readline does not read
