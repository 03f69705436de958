# For the chapter that Bash's manual shares. Each snippet is read back, and then its keys are pressed.
- page: Readline Init File Syntax
  digest: 155f7ba2
  says: 6n8aemabrrvj
  drive:
    terminal: |
      $ echo one two▮
      [press ESC "0dw"]
      $ ▮one two

# In a UTF-8 locale a Meta binding is for a byte with the eighth bit set, and in the C locale for ESC and the key.
- page: Readline Init File Syntax
  digest: f1bbc115
  says: 6n8sbh1adpfr
  env: { LC_ALL: C }
  drive:
    # Otherwise the terminal's own use of C-u takes the key back.
    before: "set bind-tty-special-chars off\n"
    terminal: |
      $ ls docs/old▮
      [press M-DEL SPC C-o]
      $ ls docs/ > output▮
      [press C-u C-b]
      $ ls docs/ > ou▮tput

- page: Readline Init File Syntax
  digest: 09b5cdc2
  says: 6n89vn1t9f7g
  drive:
    # Otherwise the terminal's own use of C-u takes the key back.
    before: "set bind-tty-special-chars off\n"
    terminal: |
      [press ESC "[11~"]
      $ Function Key 1▮
      [press C-u C-b]
      $ Function K▮ey 1

- page: Readline Init File Syntax
  digest: 6fc60a68
  says: 6n8ka75br5jt
  drive:
    terminal: |
      [press C-x \]
      $ \▮

- page: Conditional Init Constructs
  digest: e8011449
  says: mhvnjkbttjrf
  optional: true
  since: "5.0"
  drive:
    terminal: |
      @$ ▮

- page: Conditional Init Constructs
  digest: c8f10382
  optional: true
  since: "5.0"
  drive:
    terminal: |
      @$ ▮

- page: Conditional Init Constructs
  digest: ecf18fbc
  says: mhvw269zdc6w
  drive:
    terminal: |
      $ echo word▮
      [press C-x q]
      $ echo "word"▮

- page: Sample Init File
  drive:
    terminal: |
      $ echo ▮
      [press C-x " "in"]
      $ echo "in▮"
      [press C-e SPC "word" C-x q]
      $ echo "in" "word"▮
