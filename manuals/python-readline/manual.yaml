name: python-readline
title: Python's readline and rlcompleter modules
description: line editing, history and completion for Python programs
url: https://docs.python.org/3/
upstream:
  editions:
    - edition: "2.5"
      release: Python-2.5
      url: https://raw.githubusercontent.com/python/cpython/v2.5/
      pages:
        library/readline: Doc/lib/libreadline.tex
        library/rlcompleter: Doc/lib/librlcompleter.tex
    - edition: "2.7"
      release: Python-2.7
      url: https://raw.githubusercontent.com/python/cpython/v2.7/
      pages:
        library/readline: Doc/library/readline.rst
        library/rlcompleter: Doc/library/rlcompleter.rst
      installed: doc/python2.7/html/_sources
      package: python2.7-doc
    - edition: "3.11"
      release: Python-3.11
      url: https://raw.githubusercontent.com/python/cpython/v3.11.2/
      pages:
        library/readline: Doc/library/readline.rst
        library/rlcompleter: Doc/library/rlcompleter.rst
      installed: doc/python3.11/html/_sources
      package: python3.11-doc
man:
  section: 3
  synopsis: |
    import readline
    import rlcompleter
  seeAlso: [python3(1), readline(3), inputrc(5)]
checks:
  # biome-ignore format: one name to a line would fill a page
  tools:
    [awk, basename, bash, cat, chgrp, chmod, chown, cksum, cmp, comm, cp, cut, date, dd, diff, dirname, echo, env,
     expr, "false", find, fold, getconf, grep, head, id, kill, ln, locale, ls, mkdir, mkfifo, mktemp, mv, nice, nohup,
     od, paste, printenv, printf, ps, pwd, readlink, rm, rmdir, sed, seq, sh, sleep, sort, stat, stty, tail, tee, test,
     touch, tr, "true", tty, uname, uniq, wc, xargs, "yes"]
  python:
    requires: |
      import readline
      assert "libedit" not in readline.__doc__, "needs a Python built with GNU Readline, and this one has libedit"
site:
  search: [search.yaml]
  notice: Copyright © Python Software Foundation. All rights reserved. Published under the PSF License Agreement.
  licence: https://docs.python.org/3/license.html
rst:
  roles:
    source: { url: "https://github.com/python/cpython/tree/3.11/{}" }
  directives:
    impl-detail: { title: CPython implementation detail }
  labels:
    tut-interactive:
      {
        url: "https://docs.python.org/3/tutorial/interactive.html",
        title: Interactive Input Editing and History Substitution,
      }
    rlcompleter-config:
      { url: "https://docs.python.org/3/library/site.html#rlcompleter-config", title: Readline configuration }
