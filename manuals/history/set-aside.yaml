- reason: building-or-licensing
  pages: [GNU Free Documentation License]
# Top, Using History Interactively, Programming with GNU History
- reason: no-behaviour
  sentences: >
    qffzzawyh1w9 fya8nmbtf5m7 tktbz4ezxmax tktsmqbzgz4s tktxnyftqxhf
# Introduction to History
- reason: no-behaviour
  sentences: >
    gyxtr6byench gyxss5by7dra@8.2,gyxss5by7qsq@8.3 gyxakvbax9kr gyxbnrbt7fhr
# History Storage
- reason: no-behaviour
  sentences: >
    81wdf3bed8dk
# The sentences that open History Functions, its pages and History Variables
- reason: no-behaviour
  sentences: >
    csx9s7xyxzxm yphvvn9vd9n2 31txfg9yckht 6pnx3hdy95ky rexvkqbtx1v8 ax0rqqe9v09h 9az9xfzexs6k
# History Variables
- reason: no-behaviour
  sentences: >
    5apcn3tvnng1
# History Programming Example
- reason: no-behaviour
  sentences: >
    cajkqtsfqwxy
