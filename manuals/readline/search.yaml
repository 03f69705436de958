# Everyday words for line editing. The bash manual has these chapters too. Model-written.
formatVersion: 1
# Most questions in plain words come from users, and a C programmer searches by name.
minorPages: [Programming with GNU Readline, GNU Free Documentation License]
synonyms:
  - cursor point caret
  - move jump go
  - completion autocomplete autocompletion
  - keybinding shortcut hotkey binding
  - color colour
  - vi vim
phrases:
  Readline Bare Essentials: basic keyboard shortcuts
  Readline Init File: inputrc, configure readline
  Readline Init File Syntax: remap a key, custom key bindings, keyboard macro in inputrc
  Readline vi Mode: vim key bindings, vi editing mode, normal mode
  Searching for Commands in the History: search previous commands, find an old command
  bell-style: disable the beep, turn off the bell sound, mute the terminal
  colored-stats: colors in tab completion
  completion-ignore-case: case insensitive tab completion
  editing-mode: switch between vi and emacs keys
  enable-bracketed-paste: pasted text runs at once, paste highlighting
  show-all-if-ambiguous: list completions with a single tab, press tab only once
  show-mode-in-prompt: show the vi mode in the prompt
  beginning-of-line: move the cursor to the start of the line, home key
  end-of-line: move the cursor to the end of the line
  forward-word: move forward one word, next word
  backward-word: move back one word, previous word
  clear-screen: clear the terminal, clear the screen
  previous-history: up arrow, recall the previous command
  reverse-search-history: search command history, search previous commands, reverse search
  history-search-backward: search history by prefix with the up arrow
  yank-last-arg: insert the last argument of the previous command
  backward-delete-char: backspace
  quoted-insert: type a literal tab or control character
  transpose-chars: swap two characters
  transpose-words: swap two words
  kill-line: delete to the end of the line, cut the rest of the line
  unix-line-discard: delete to the start of the line, clear the current line
  kill-whole-line: delete the whole line
  kill-word: delete the next word
  unix-word-rubout: delete the previous word, delete a word
  yank: paste, paste deleted text
  "readline-command:complete": tab completion, tab key
  menu-complete: cycle through completions with tab
  re-read-init-file: reload inputrc
  undo: undo typing, undo an edit
  # The library
  Basic Behavior: read a line of input in C, use readline in my program
  rl_bind_key: bind a key to a C function
  rl_attempted_completion_function: custom completion in a C program
  Alternate Interface: non-blocking input, asynchronous readline, event loop, callback
