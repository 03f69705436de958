- check: example/index/a0c08705
  editions: ["2.0"]
  since: "3.0"
  until: "99"
  note: The cup is only half filled.
  actual: half
- check: [example/index/0c1be231]
  note: The statement lacks its semicolon.
  actual: "...expected ';'..."
