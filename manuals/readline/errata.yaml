- check: claim/declaration/rl_readline_state
  editions: ["7.0", "8.0", "8.1", "8.2", "8.3"]
  since: "7.0"
  note: >
    readline.h declares this variable as an unsigned long. A program that declares it as an int conflicts with the
    header.
  actual: unsigned long rl_readline_state

- check: claim/declaration/rl_push_macro_input
  note: This function returns nothing. readline.h declares it void.
  actual: void rl_push_macro_input ...

- check: claim/declaration/rl_completer_word_break_characters
  editions: ["6.2", "6.3", "7.0", "8.0", "8.1"]
  until: "8.1"
  note: Before version 8.2, readline.h declares this pointer without const.
  actual: char *rl_completer_word_break_characters

- check: claim/declaration/rl_free_keymap
  editions: ["6.2"]
  until: "6.2"
  note: No header of version 6.2 declares this function.
  actual: not declared

- check: claim/declaration/rl_tty_set_echoing
  editions: ["7.0"]
  until: "7.0"
  note: No header of version 7.0 declares this function. That of 8.0 does.
  actual: not declared

- check: claim/declaration/rl_macro_display_hook
  editions: ["8.3"]
  since: "8.3"
  note: No variable can be void. readline.h declares this one as a pointer to an rl_macro_print_func_t.
  actual: rl_macro_print_func_t *rl_macro_display_hook

- check: claim/command/prefix-meta
  note: >
    The library's table of commands does not have this name, so a quoted key sequence cannot be bound to it. It works
    only after a key name in an init file, such as `Control-t: prefix-meta`.
  actual: not listed

- check: claim/unbound/delete-horizontal-space
  note: The library's Emacs keymap binds M-\ to this command.
  actual: \...\\

- check: [claim/command/shell-transpose-words, claim/key/shell-transpose-words]
  editions: ["8.1", "8.2"]
  note: >
    Bash adds this command and its key. The library's own table of commands does not have it, so other programs lack it.
    Edition 8.3 leaves it out.
  actual: not listed

- check: [claim/command/do-uppercase-version, claim/key/do-uppercase-version/M-a, claim/key/do-uppercase-version/M-b]
  editions: ["6.2", "6.3", "7.0"]
  note: >
    The library has do-lowercase-version instead, which makes Meta with a capital letter act as Meta with the small one.
    Edition 8.0 puts it right.
  actual: not listed

- check:
    - claim/command/history-substr-search-forward
    - claim/command/history-substr-search-backward
    - claim/unbound/history-substr-search-forward
    - claim/unbound/history-substr-search-backward
  editions: ["6.3", "7.0"]
  note: In the library's table of commands the name has "substring", not "substr". Edition 8.0 puts it right.
  actual: not listed
