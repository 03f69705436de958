program:
  name: Python
  version:
    python: import platform; print(platform.python_version())

lists:
  functions:
    python: |
      import readline
      for name in dir(readline):
          if not name.startswith("_") and callable(getattr(readline, name)):
              print("readline." + name)
    documented: py-function

claims:
  object:
    entries: [py-module, py-class, py-function, py-method, py-data]
    says: Python has {name} as shown
    check: python-object
    stable: true
