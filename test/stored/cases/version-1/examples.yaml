- page: Tea
  contains: read -r kind
  editions: ["2.0"]
  since: "3.0"
  until: "99"
  language: sh
  setup: SUGAR=one
  input: "black\n"
  files: { note: "enjoy\n" }
  env: { MILK: none }
  arg0: serve
  needs: cat
  timeout: 30
  output: serve black one none enjoy
  status: 3
- contains: spoons=2
  after: |
    $ echo "$spoons"
    2
- contains: echo "$spoons spoons"
  continue: true
  outputIn: next
- contains: whistle
  skip: it needs a kettle
- digest: ["00000000"]
  optional: true
  skip: it was in another edition
- contains: AMOUNT
  output: 2 cups
  drive:
    before: "int main(void) {"
    after: "return 0; }"
    replace: { AMOUNT: CUPS }
    flags: [-w]
    mend: { "CUPS)": "CUPS);" }
- contains: saucer
  drive:
    prompt: ">>> "
    columns: 60
    rows: 20
    terminal: |
      >>> saucer
      1
