- reason: building-or-licensing
  pages: [GNU Free Documentation License]
