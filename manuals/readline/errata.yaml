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
    Readline's table of commands does not have this name, so a quoted key sequence cannot be bound to it. The word is
    understood only in an init file's binding by key name, such as `Control-t: prefix-meta`.
  actual: not listed

- check: claim/unbound/delete-horizontal-space
  note: The Emacs keymap has this command on M-\, although its heading names no key.
  actual: \...\\

- check: [claim/command/shell-transpose-words, claim/key/shell-transpose-words]
  editions: ["8.1", "8.2"]
  note: >
    Bash adds this command and its key. The library does not have it, so in another program the key leaves the line as
    it is.
  actual: not listed

- check: addition/modes/swapping-two-paths-outside-bash
  editions: ["8.1", "8.2"]
  note: >
    Bash adds this command and its key. The library does not have it, so in another program the key leaves the line as
    it is.
  actual: ...new/a old/b▮...

- check: addition/modes/one-key-to-vis-keys-and-back-again
  note: >
    The key leads only from Emacs's keys to vi's. In vi mode, ESC ends the insertion and C-j then accepts the line. The
    way back is C-e in command mode.
  actual: "...one two\n[exit]..."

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

- check: addition/library-basics/the-numeric-argument-as-a-variable
  since: "8.2"
  until: "8.2"
  note: >
    The variable holds the argument without its sign, so it is 3 after M-- 3. Only the count that the command is passed
    is negative.
  actual: |
    12
    3

- check: addition/library-variables/the-state-in-overwrite-mode
  since: "8.2"
  until: "8.2"
  note: >
    The header defines this bit, but it stays clear while typed characters overwrite the line.
  actual: |
    tea: 0
    sea: 0

- check: addition/library-keymaps/what-a-ready-made-keymap-holds
  since: "8.2"
  until: "8.2"
  note: >
    The new keymap inserts the printing characters, but its Meta digits do not start a numeric argument.
  actual: |
    x inserts: 1
    M-1 starts an argument: 0

- check: addition/library-keymaps/offering-a-binding-for-a-number-that-is-no-key
  since: "8.2"
  until: "8.2"
  note: >
    Unlike rl_bind_key, these two functions accept a number above 255 and report success.
  actual: |
    bound
    bound

- check: addition/library-display/measuring-a-prompt-of-two-lines
  since: "8.2"
  until: "8.2"
  note: >
    For a prompt with a newline, the result is the length of what comes before the last line, newline included.
  actual: "13"

- check: addition/library-display/what-is-stored-of-a-prompt-with-markers
  since: "8.2"
  until: "8.2"
  note: >
    rl_prompt gets a copy of the argument, markers included. The expanded prompt is kept elsewhere.
  actual: as given

- check: addition/library-input/how-many-keys-the-queue-holds
  since: "8.2"
  until: "8.2"
  note: >
    The queue takes 511 characters and refuses the next.
  actual: "511"

- check: addition/library-signals/what-becomes-of-the-text-typed-before-an-interrupt
  since: "8.2"
  until: "8.2"
  note: >
    If the application's handler returns, the text typed so far stays in the line and is returned with the rest. What
    goes is the state that rl_free_line_state frees, such as the undo list.
  actual: before after

- check: addition/library-signals/the-size-that-your-own-handler-sees
  since: "8.2"
  until: "8.2"
  note: >
    The order is the reverse. The application's handler runs first, and rl_get_screen_size still gives it the old size.
  actual: |
    24 by 80
    [exit]

- check: addition/library-completion/does-the-key-change-the-kind-of-completion
  since: "8.2"
  until: "8.2"
  note: >
    All 256 keys give the same kind of completion. The kind depends on the command before and on the show-all settings,
    as described for rl_completion_mode.
  actual: the same for every key

- check: addition/library-completion/sorting-while-repeats-are-kept
  since: "8.2"
  until: "8.2"
  note: >
    With rl_ignore_completion_duplicates at 0, insert-completions inserts the matches unsorted, although this variable
    is 1.
  actual: |
    cup pot
    pot cup pot

- check: addition/library-completion/a-list-that-is-exactly-as-long-as-the-limit
  since: "8.2"
  until: "8.2"
  note: >
    Readline already asks when there are exactly this many matches.
  actual: asked

- check: addition/library-filenames/both-hooks-for-folders-at-once
  since: "8.2"
  until: "8.2"
  note: >
    When both hooks are set, Readline opens the directory after this one alone, and completes the word without calling
    rl_directory_completion_hook.
  actual: rewrite hook

- check: addition/library-filenames/who-frees-a-converted-name
  since: "8.2"
  until: "8.2"
  note: >
    A converted name is freed only if it matches the word. The others stay allocated.
  actual: |
    a match: 1
    no match: 0

- check: addition/library-signals/passing-on-the-signal-for-background-output
  since: "8.2"
  until: "8.2"
  note: >
    SIGTTOU does not reach the application. Readline leaves it blocked, even after readline() has returned. The other
    seven signals are passed on as described.
  actual: |
    tea
    blocked

- check: addition/library-completion/a-user-name-after-a-character-other-than-the-tilde
  since: "8.2"
  until: "8.2"
  note: >
    Only a tilde is passed over. Any other first character is taken as part of the user's name.
  actual: |
    ~ found
    @ not found
