- reason: building-or-licensing
  pages: [Installing Bash, Reporting Bugs, GNU Free Documentation License]
