# The manual's declaration is made inside a function, where it hides the header's, and the two are compared.
- page: History Storage
  contains: _hist_entry
  says: 81wdq2eqd45c
  language: c
  output: the same
  drive:
    before: |
      #include <stddef.h>
      #define LAYOUT {sizeof(HIST_ENTRY), offsetof(HIST_ENTRY, line), offsetof(HIST_ENTRY, timestamp), \
        offsetof(HIST_ENTRY, data)}
      size_t in_header[] = LAYOUT;
    after: |
      size_t in_manual[] = LAYOUT;
      puts(memcmp(in_header, in_manual, sizeof in_header) ? "different" : "the same");

- page: History Storage
  contains: the_history_list
  language: c

- page: History Storage
  contains: _hist_state
  says: 81wvvfbbzkwc
  language: c
  output: the same
  drive:
    before: |
      #include <stddef.h>
      #define AT(member) offsetof(HISTORY_STATE, member)
      #define LAYOUT {sizeof(HISTORY_STATE), AT(entries), AT(offset), AT(length), AT(size), AT(flags)}
      size_t in_header[] = LAYOUT;
    after: |
      size_t in_manual[] = LAYOUT;
      puts(memcmp(in_header, in_manual, sizeof in_header) ? "different" : "the same");

# The program is in the C of its time, which needs no declaration of `strlen` or `free`.
- page: History Programming Example
  drive:
    flags: [-std=gnu89]
    prompt: "history$ "
    terminal: |
      history$ make test
      history$ !!:s/test/install/
      make install
      history$ !nothing
      !nothing: event not found
      history$ delete 0
      history$ list
      1: make install
      2: delete 0
      3: list
      history$ quit
      [exit]
