- check: example/A-Readline-Example/0fecabd7
  editions: ["6.2", "6.3", "7.0", "8.0", "8.1", "8.2"]
  note: >
    The function does not compile, because nothing declares `direction`. With that variable declared as an int, it
    works as described.
  actual: "...'direction'..."

- check: example/A-Readline-Example/48896d9b
  editions: ["8.3"]
  note: >
    The function leaves the cursor after the last character that it changed. The text above it says that the cursor is
    on that character, as it was in earlier editions.
  actual: |
    [press M-3 M-c]
    > mIX▮ed Case

- check: example/Alternate-Interface-Example/49272699
  editions: ["7.0", "8.0", "8.1", "8.2"]
  note: >
    The program does not compile, because it uses errno and EINTR and does not include <errno.h>. With that header it
    works as described. Edition 8.3 puts it right.
  actual: "...'errno'..."
