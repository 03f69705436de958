- check: addition/line-editing/expanding-braces-and-patterns-in-place
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    Braces and file name patterns are left as they are. Edition 5.3 lists the expansions that are done, and these two
    are not among them.
  actual: ...echo {1..3} *.log▮...

- check: addition/line-editing/how-many-lines-a-new-shell-remembers
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    That is so for the library alone. Bash limits the list to `HISTSIZE`, which is 500 unless it is set. Edition 5.3
    puts it right.
  actual: "...\n500\n..."
