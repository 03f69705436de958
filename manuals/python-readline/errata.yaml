- check: example/library/rlcompleter/561ce6c9
  editions: ["3.11"]
  since: "3.6"
  note: >
    Completion does not list `__doc__`, `__file__` and `__name__` here. Names that start with an underscore are offered
    only after an underscore has been typed, or when there are no others.
  actual: |
    [press TAB TAB]
    >>> readline.
    readline.add_history(...readline.parse_and_bind(...
    >>> readline.▮
