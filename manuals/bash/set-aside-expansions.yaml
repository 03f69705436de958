# Brace Expansion
- reason: no-behaviour
  sentences: >
    fgfwdp9bjz9m fgfhqm1yfss6 fgfvzvd8h0rv

# Tilde Expansion
- reason: no-behaviour
  sentences: >
    adg222xyeszy

# Shell Parameter Expansion
- reason: no-behaviour
  sentences: >
    nw2dyj2mnrdj e79byj6px41e e79wrv10d4fb e79f42qyyc83 e799q77kmgjf e79av3efyp3h
    ge7qtj4hwt6d ge7aa33yn7ep ge7w5k5en49b ge7atcb6dq3x

# Command Substitution
- reason: no-behaviour
  sentences: >
    9vcvzvd8hvhw@5.2

# Process Substitution
- reason: no-behaviour
  sentences: >
    eprvzvd8hc3x

# Filename Expansion
- reason: no-behaviour
  sentences: >
    2q4xze1tf0eb

# Pattern Matching
- reason: no-behaviour
  sentences: >
    vgc94k4dasdm vgcv9a9gpmbh

# Redirections
- reason: no-behaviour
  sentences: >
    qqdcdp9btbex qqdvswbtbs4n qqdmtsmg1v5w qqdnkdrbzbwv qqdht179ttgq
    qqdky4xvtfcz qqdkw6nvte57 qqdky4xvtfcz-1 qqdvj2xbym8h qqdky4xvtfcz-2

# Environment
- reason: no-behaviour
  sentences: >
    mh92707z93dz

# Exit Status
- reason: no-behaviour
  sentences: >
    4g1kqz2ydrmb 4g15p3n7j40v

# Signals
- reason: no-behaviour
  sentences: >
    p94jkp3k797y

# Shell Scripts
- reason: no-behaviour
  sentences: >
    wcmn014zh22p wcmm0r12f76s wcmpqy1zca38@5.2,wcmm7z1ydme6@5.3 wcmkkz1azr9p wcmtzk2kfwyn wcmfqg1t5f63
- reason: beyond-sandbox
  note: It needs an operating system whose kernel does not read the first line of a script.
  sentences: >
    wcmn4j0knw37

# Arrays
- reason: no-behaviour
  sentences: >
    xhf2vecatq9n

# Aliases
- reason: no-behaviour
  sentences: >
    hmx3hdgm51tg@5.2,hmx3h9gg5p2v@5.3 hmxqvz4tq2vp hmxbyq5p1k74 hmxhp9ggvbzq@5.2,hmx2y92wvx51@5.3
