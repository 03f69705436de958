formatVersion: 1
name: tea
title: The tea manual
description: brew tea
source: doc
documents: ["*.rst"]
format: rst
include: [parts]
variables: { HOT: "yes" }
url: https://tea.example/manual/
links: { kettle: https://kettle.example/manual/ }
aliases: [chai]
domain: c
inventories:
  - { name: kettle, file: kettle.inv, url: https://kettle.example/ }
entries:
  - kind: command
    from: items
    pages: [Tea]
    depth: 1
    match: '^(\w+)'
    name: "{1}"
    aliases: ['\w+ing']
    also: { brew: [steep] }
  - { kind: option, from: synopsis, within: command, name: "{parent} {1}", match: '(-\w)' }
  - kind: topic
    sections: { Programs: [programs] }
upstream:
  url: https://tea.example/releases/
  files: [doc/*, parts/*]
  info: tea
  package: tea-doc
  editions:
    - edition: "1.0"
      release: tea-1.0
      url: https://tea.example/1.0/
      pages: { index: doc/index.rst }
      installed: doc/tea/_sources
      package: tea1-doc
    - edition: "2.0"
      release: tea-2.0
      shell: "3.0"
      sha256: "0000000000000000000000000000000000000000000000000000000000000000"
undated: ["command:pour"]
rst:
  roles:
    leaf: { like: emphasis }
    shop: { url: "https://tea.example/shop/{}", text: "shop {}" }
    blend: { refersTo: blend }
  directives:
    aside: { like: note, prefix: quiet }
    harvest: { title: "Picked in {1}", words: 1, kind: warning }
    blend: { object: blend }
    secret: { hidden: true }
  substitutions: { version: "2.0" }
  labels:
    water: { url: https://kettle.example/water, title: Water }
  highlight: none
  defaultRole: literal
  tags: [hot]
checks:
  additions: [checks/*.md]
  examples: [examples.yaml]
  errata: [errata.yaml]
  shell: bash
  path: [bin]
  programs: { steep: ./bin/brew }
  copy: [samples/]
  visible: [/usr/include]
  env: { CUP: large }
  setup: POT=warm
  timeout: 60
  trusted: true
  c:
    compiler: cc
    flags: [-DCUPS=2]
    headers: [stdio.h]
    libraries: [m]
    version: '"1.0"'
    package: libc6-dev
  python:
    command: python3
    requires: import math
    setup: cups = 2
    options: [NORMALIZE_WHITESPACE]
man:
  section: "1"
  headers: [tea.h]
  library: tea
  synopsis: tea command
  seeAlso: [sh(1)]
  pages:
    - { each: [command], name: "tea-{name}", section: "1", summaries: { brew: make tea }, seeAlso: [cat(1)] }
    - { grouped: [c-function], section: "3" }
    - { from: [Tea], name: tea-guide, summary: all about tea, synopsis: tea }
site:
  title: Tea
  url: https://tea.example/
  notice: An invented manual.
  licence: https://tea.example/licence
  suggestions: [brew]
  allowRawHtml: true
