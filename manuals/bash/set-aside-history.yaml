# Using History Interactively
- reason: no-behaviour
  sentences: >
    fya8hnbyf0wn
# Bash History Facilities
- reason: no-behaviour
  sentences: >
    4fcqvyyvfvwy
# Bash History Builtins
- reason: no-behaviour
  sentences: >
    pnydmb1ycv5y
# History Interaction
- reason: no-behaviour
  sentences: >
    dpdcgn3kd2dp
# Programmable Completion
- reason: no-behaviour
  sentences: >
    w08qsfbk7hqs w08grq3vdgpf
# Programmable Completion Builtins
- reason: no-behaviour
  sentences: >
    bs5hbsnzykh6 bs5npv1zc81x v80kyxejxrwa
# A Programmable Completion Example
- reason: no-behaviour
  sentences: >
    f2g2zg2tkdw5 f2gvvndyy1yf f2gjtj2f535s f2gxzr1jx3tv f2g9qn7vmy86 f2gdr7kbdq1n f2ghkwha9jt8 f2gzve3a9gsv
