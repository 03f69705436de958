# These are checked on the library itself: bash has commands and keys of its own.
program:
  name: readline
  version:
    c: int main(void) { puts(rl_library_version); }

include: [editing-claims.yaml]

lists:
  commands:
    c: int main(void) { for (const char **name = rl_funmap_names(); *name; name++) puts(*name); }
    documented: readline-command
    ignore: ^vi-
  keys:
    c: |
      int main(void) {
        putenv("INPUTRC=/dev/null"); putenv("TERM=vt100"); putenv("LC_ALL=C");
        rl_initialize();
        rl_function_dumper(1);
      }
    match: &binding ['^"(?<value>.+)": (?<name>\S+)$', '^# (?<name>\S+) \(not bound\)$']
  vi-keys:
    c: |
      int main(void) {
        putenv("INPUTRC=/dev/null");
        rl_initialize();
        rl_set_keymap(rl_get_keymap_by_name("vi-command"));
        rl_function_dumper(1);
      }
    match: *binding
  settings:
    c: |
      static int complains(const char *name) {
        long before = ftell(stderr);
        rl_variable_bind(name, "on");
        return ftell(stderr) > before;
      }
      int main(void) {
        putenv("INPUTRC=/dev/null"); putenv("TERM=vt100"); putenv("LC_ALL=C");
        rl_initialize();
        /* Version 6.2 reads past the end of a value that is not quoted. */
        rl_variable_bind("isearch-terminators", "'x'");
        rl_variable_dumper(1);
        /* These are not listed, so go by the complaint that an unknown name gets. */
        if (!freopen("complaints", "w", stderr) || !complains("no-such-name")) return 0;
        if (!complains("active-region-start-color")) puts("set active-region-start-color");
        if (!complains("active-region-end-color")) puts("set active-region-end-color");
      }
    match: '^set (?<name>\S+)(?: (?<value>.*))?$'
    documented: readline-variable
  functions:
    headers: true
    # One that takes a count and a key is a command, which the manual describes under another name.
    match: '^extern [^(]*\b(?<name>rl_\w+) ?\((?!\(?int, int\))'
    documented: c-function
    ignore: ^rl_vi_
  variables:
    headers: true
    match: '^extern [^(]*\b(?<name>rl_\w+);'
    documented: c-variable

claims:
  declaration:
    entries: [c-function, c-variable]
    says: The header declares {name} as shown
    check: c-declaration
