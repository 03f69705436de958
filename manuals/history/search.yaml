# Everyday words for history expansion, which the bash manual has too, and for the library. Model-written.
formatVersion: 1
# Most questions in plain words come from users, and a C programmer searches by name.
minorPages: [Programming with GNU History, GNU Free Documentation License]
phrases:
  History Expansion: bang commands, exclamation mark, reuse earlier commands
  "history-event:!!": repeat the last command, rerun the previous command, run the last command again, last command with sudo, bang bang
  "history-event:!n": run a command from history by its number
  "history-event:!string": rerun the last command that starts with a word
  "history-event:^string1^string2^": fix a typo in the last command, replace a word in the previous command
  "history-word:$": last argument of the previous command, reuse the last argument
  "history-word:^": first argument of the previous command
  "history-word:*": all arguments of the previous command
  "history-modifier:p": preview a history command without running it
  add_history: add a line to the history in C
  read_history: load history from a file
  write_history: save history to a file
  stifle_history: limit the size of the history list
