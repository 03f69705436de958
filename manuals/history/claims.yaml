program:
  name: readline
  version:
    c: int main(void) { puts(rl_library_version); }

lists:
  functions:
    headers: true
    match: '^extern [^(]*\b(?!rl_)(?<name>\w*history\w*) ?\('
    documented: c-function
  variables:
    headers: true
    match: '^extern [^(]*\b(?!rl_)(?<name>\w*history\w*);'
    documented: c-variable

claims:
  declaration:
    entries: [c-function, c-variable]
    says: The header declares {name} as shown
    check: c-declaration
