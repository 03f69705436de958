# What CPython's conf.py and its extensions add to Sphinx. The tests put this beside the sources of python3.11-doc.
name: python
title: Python 3.11
rst:
  highlight: python3
  substitutions:
    version: "3.11"
    release: "3.11.2"
    today: February 2023
  roles:
    source: { url: "https://github.com/python/cpython/tree/3.11/{}" }
    issue: { url: "https://bugs.python.org/issue?@action=redirect&bpo={}", text: "bpo-{}" }
    gh: { url: "https://github.com/python/cpython/issues/{}", text: "gh-{}" }
    opcode: { refersTo: opcode }
    pdbcmd: { refersTo: pdbcommand }
    2to3fixer: { refersTo: 2to3fixer }
  directives:
    availability: { title: Availability }
    impl-detail: { title: CPython implementation detail }
    audit-event: { title: "Raises the auditing event ``{1}`` ({2})", words: 3 }
    deprecated-removed: { title: "Deprecated since version {1}, to be removed in version {2}", kind: deprecated }
    coroutinefunction: { like: function, prefix: coroutine }
    coroutinemethod: { like: method, prefix: coroutine }
    awaitablefunction: { like: function, prefix: awaitable }
    awaitablemethod: { like: method, prefix: awaitable }
    abstractmethod: { like: method, prefix: abstractmethod }
    opcode: { object: opcode }
    pdbcommand: { object: pdbcommand }
    2to3fixer: { object: 2to3fixer }
    audit-event-table: { hidden: true }
    limited-api-list: { hidden: true }
    miscnews: { hidden: true }
