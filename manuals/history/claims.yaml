program:
  name: readline
  version:
    c: int main(void) { puts(rl_library_version); }

lists:
  functions:
    run: &declarations echo '#include <readline/history.h>' | cc -E -P -include stdio.h -
    match: '^extern [^(]*\b(?<name>\w*history\w*) ?\('
    documented: c-function
  variables:
    run: *declarations
    match: '^extern [^(]*\b(?<name>\w*history\w*);'
    documented: c-variable

claims:
  declaration:
    entries: [c-function, c-variable]
    says: The header declares {name} as shown
    check: c-declaration
