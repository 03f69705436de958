# Everyday words for the search. Model-written.
formatVersion: 1
phrases:
  rlcompleter: tab completion in the Python interpreter
  readline.parse_and_bind: bind a key in Python, enable tab completion in Python
  readline.set_completer: custom tab completion in Python
  readline.read_history_file: load history in Python
  readline.write_history_file: save history in Python
  readline.set_history_length: limit the history file in Python
  readline.insert_text: prefill input in Python, default text for input
