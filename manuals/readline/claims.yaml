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

read: >
  rwqabzbrr034 0j3azq3xt7a0@8.2 jzhde36vys5z nhzde36vyq13 j1gde36vyqf6 c1wfea7vwdze dyvfeezvw7qw 9apfea6vw1w2
  05xfea6vw3g3 mv5s63qtt791 p6z2z22zwb0q@8.2 j7dde36vyqsg dbc4jj7vy5xd 8avavdbadjz7@8.2 7qfde37vy01f 3mj4jj7vygwx
  qct4jj7vyr0h 60zde36vy0pj 0n24jj7vy2kw gb9de36vy0h6 zsyde36vyqgk 8c03tk3vw3xn ksn2z22zw865@8.2 578bea7twwf2@8.2
  707fe8qvm91g tq54jj7vy534 wy5djk7km6se he2de36vy5z2 1m95jj7kmc2c gsqde36vyy94 xh82zj2zw2ex@8.2 mnd5jj7km9cs
  a8rde36vyn8a mysde36vyzh0 cvvfea6vwv9e xb4fea6vw6f3 5xzfea6vwnq5 ffjfea6vwe00 80ad694vy48w gdsde33vyzjc w82de36vyc74
  v4e3vj3kd3j2 0j3azz2wt3wq@8.3 p6zjz62vwwe4@8.3 8avavdbadfzb@8.3 b0gde36vyn4v@8.3 ksnjz62vwwva@8.3 578kx2fayx9w@8.3
  xh8jqp2vwaa3@8.3 4vtfea6vwwv2@8.3
