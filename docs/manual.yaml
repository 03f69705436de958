formatVersion: 1
name: trueman
title: The trueman manual
description: check manuals against their programs, and publish them
checks:
  programs: { trueman: ../bin/trueman.js }
  timeout: 120
man:
  section: 7
  pages:
    - from: [command-line]
      name: trueman
      section: 1
      summary: check manuals against their programs, and publish them
site:
  secondary: true
  notice: Under the MIT licence.
