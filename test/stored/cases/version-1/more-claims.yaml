formatVersion: 1
claims:
  synopsis: { entries: "command:brew", from: term, says: "the synopsis of {name} is well formed", check: brackets }
  declaration: { entries: c-function, says: "{name} is declared as shown", check: c-declaration }
  object: { entries: py-function, says: "Python has {name}", check: python-object }
