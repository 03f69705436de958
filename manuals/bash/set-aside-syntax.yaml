# What is Bash?
- reason: no-behaviour
  sentences: >
    36jhc08axtsz 36jzzr1qbjd9 36jssc0fsc20 36jtv1fzqx0s 36j0vzns7qk2 36jnbrbvbbr2
- reason: beyond-sandbox
  note: It needs other operating systems.
  sentences: >
    36jr2x1554ja 36jmgv9y394s@5.2,36jnjv1y38j6@5.3

# What is a shell?
- reason: no-behaviour
  sentences: >
    9nj8cdppd2fh 9njjae2e9fb3 9njkbr3vd4nt 9njhqc9ef5qa 9njtx84vfanp 9nja3m0tmpbj 9njxha3jdbza@5.2,9njxd86px6ne@5.3

# Definitions
- reason: no-behaviour
  sentences: >
    d23xqv0ydp54 d23xvwag6z8f d23hv0ztqapr d23e3p4qq7v3 d23vq8gvz6w4 d23tzz4tz44t d23ktj5e9n5t d23kjjdhjr3x
    d23z3jzap3wh d23s3ytvzfwz d23gc28mffrz d23hbsnrswnc d23bjtvsrjyy d23vkbbvf80r d23btrcv57qh d23zq93vz42m
    d23q265hk9gd d23vz8nvscm0

# Basic Shell Features
- reason: no-behaviour
  sentences: >
    9mebgg53h86c 9me3jgk6vn6v 9mezz92ynhrr

# Shell Syntax
- reason: no-behaviour
  sentences: >
    6kbkv8xtyg0m

# Shell Operation
- reason: no-behaviour
  sentences: >
    fzsstf5yf71m fzsn281avrzy

# Quoting
- reason: no-behaviour
  sentences: >
    j93sh5zjn33t

# Locale Translation
- reason: no-behaviour
  sentences: >
    5ra78p6az750 5razbd1zdqkc 5rad2e12fkn6

# Creating Internationalized Scripts: advice to translators, and the ways of gettext's own tools
- reason: no-behaviour
  sentences: >
    8zg863hayjtz 8zgy7f7v9z6g 8zgaaq8yq3b1 8zg9c2ce1p5f 8zg3aq8v4nn7 8zgtat8f4rr6 8zgjbfbvfr2w 8zgraa9q7fm2
    8zgpembfbw32 8zgbe28nm4td 8zgtbe1z529a 8zgpmj9w0xxs 8zgban5z43zy 8zg10pdxsbjq 8zgja41arxd9 8zgevy0vnsf2
- reason: beyond-sandbox
  note: It needs other operating systems, or the right to install files in the system's folder of catalogues.
  sentences: >
    8zg3q74zdvq6 8zgaqt1e8aay 8zg1m15e4m0d 8zgkv5dzevkp

# Comments
- reason: no-behaviour
  sentences: >
    fbhzvh5zfc35

# Simple Commands
- reason: no-behaviour
  sentences: >
    wyfh3esvyexf@5.2,wyfgvetby8xr@5.3

# Pipelines
- reason: no-behaviour
  sentences: >
    xsszqfdvfghb xssa627z8q24

# Lists
- reason: no-behaviour
  sentences: >
    0ezkrs1tdp22

# Compound Commands
- reason: no-behaviour
  sentences: >
    yk7d180txjsm yk7v23fpxh9e

# Looping Constructs
- reason: no-behaviour
  sentences: >
    01p662sbwftb

# Conditional Constructs
- reason: no-behaviour
  sentences: >
    xzevb332nr2k@5.2,xzevakh4nz1h@5.3 xzeykv9sbgct 1g7zzn7tzs04

# GNU Parallel
- reason: no-behaviour
  sentences: >
    fsh37d367s4k fshbakckpgy4 fshvyx3e1wmc fshc7ygb9dbt fshkqv6yxf98 fshvz53gzpz4 fshftf9y47dq

# Shell Functions
- reason: no-behaviour
  sentences: >
    7web5z0tx9hs 7weqzrckf5es 7wes2m0n5gt3 7wen0t1tf6gv 7wem8s6tqxsb 7wenav1tc7zk

# Special Parameters
- reason: no-behaviour
  sentences: >
    nx0nn8neve8a

# Bash Conditional Expressions
- reason: no-behaviour
  sentences: >
    xmj3wzbtmt25
- reason: beyond-sandbox
  note: It needs a block device, which the sandbox neither shows nor lets a check make.
  sentences: >
    0fmhrf7gx863
