formatVersion: 1
program:
  name: tea
  version: { run: echo 2.0 }
prelude: |
  known() { case $1 in brew | pour) ;; *) return 1 ;; esac; }
include: [more-claims.yaml]
lists:
  defaults:
    run: printf '%s\n' brew=GREEN pour=full sip=slow debug=off
    match: '^(?<name>\w+)=(?<value>\w+)$'
    documented: command
    ignore: ^debug$
  from-c:
    c: |
      #include <stdio.h>
      int main(void) { puts("brew"); return 0; }
  from-python:
    python: print("brew")
  declared:
    headers: true
    match: '\b(?<name>puts) \('
claims:
  command:
    entries: command
    named: ^[a-z]+$
    except: [stir]
    says: "{name} is a command"
    run: known "$name" && echo known
    expect: known
    stable: true
  default:
    entries: [command]
    when: default
    unless: Obsolete
    from: text
    match: 'default is (?<value>\w+)'
    says: "{name} is {value} by default"
    list: defaults
    expect: "{value}"
    compare: ignore-case
  in-c: { entries: "command:brew", says: "C knows {name}", list: from-c }
  in-python: { entries: "command:brew", says: "Python knows {name}", list: from-python }
  in-header: { entries: c-function, says: "a header has {name}", list: declared }
