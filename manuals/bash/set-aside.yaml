- reason: building-or-licensing
  pages: [Installing Bash, Reporting Bugs, GNU Free Documentation License]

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

# Shell Builtin Commands
- reason: no-behaviour
  sentences: >
    18ytyc0j7d7h 18yvtx1pdzmd 18ytvr9tbezk 18yzkb9tpsrt

# Bourne Shell Builtins
- reason: no-behaviour
  sentences: >
    mppbgw0pvakc mppbzsbthj2h xjtd3g5zwany whkpz88tfyfr@5.2,whkpz88tfw0f@5.3

- reason: beyond-sandbox
  note: It needs a system that can open a file's extended attributes as a folder, such as Solaris.
  sentences: >
    xjb91y6zwxs8

# Bash Builtins
- reason: no-behaviour
  sentences: >
    j0mved1pdknq j0mnns9a7vb7 bsmm6912dnx5 hbvdmb1ycs05 6yx3637vy2n2@5.2
    kb0dmb1yc58v nf2dmb1ycb2w 4d6dmb1ycxe6 jd9sc55eztqj cgp7wakmdntw 0v8m6912d9zx

- reason: beyond-sandbox
  note: Linux has no such limit, so it needs another system, such as a BSD.
  sentences: >
    3zerb7tza499 fhkvd9vtfqm0 tnzkbfxaeem6 przkvcxaeeh4

- reason: beyond-sandbox
  note: The hard limit is 0, and any other value needs the privilege to raise it.
  sentences: >
    3t8j33rbtev8 1hrr06tvt10n

# Special Builtins
- reason: no-behaviour
  sentences: >
    dbkbq8faga4w dbk429ba7005

# Directory Stack Builtins
- reason: no-behaviour
  sentences: >
    nvnx4b1ycpxp tfrx4b1ycdcp

# The Set Builtin
- reason: no-behaviour
  sentences: >
    tkjd4pmpxrz7 tcnnpb1yw8p4 m3ekva4hxpc9

- reason: beyond-sandbox
  note: It needs a shell whose effective and real ids differ, which takes a setuid program or a second user.
  sentences: >
    69gtbx3yzspx 69gc8vvyz9rr 69gkbb8yxprk

# The Shopt Builtin
- reason: no-behaviour
  sentences: >
    5nt4jv1f8cfj 5ntzb3sayvvz t7snkfnkxwt0 mqhqsfbk7zmp

# Shell Variables, Bourne Shell Variables
- reason: no-behaviour
  sentences: >
    evk9c84yxx10 8s4dqm1z9v25 9fzzbb0aw4w9

# Bash Variables
- reason: no-behaviour
  sentences: >
    zjg9jk3w3d1d zjgcgv1t93zd wkezxf2vq58q 0vs52w45bjwf hresv91yds3x 3c5eccb6k9vd jsy9zfhy5sqc
    jzjvk8vtfb13@5.2,jzjkh8stf1er@5.3 gjcv3s3v52qq@5.2,gjck3s3v50b7@5.3 4ymv3s3v53pg pvr3e21vw4ha

- reason: beyond-sandbox
  note: It shows only when the system's clock is set, which a check has no right to do.
  sentences: >
    7wgxvc7ez1k9@5.2,7wgxvczezgb6@5.3

# Top
- reason: no-behaviour
  sentences: >
    qffn991td7gt@5.2,qffn981td0mm@5.3 qffbednasccr qffxxb1txdk0@5.2,qffxxa1tx7gy@5.3 qffr8wh65hbj qffhdx077q99 qffvtt8ed12r qffbbe1qdk47 qffsenfts66w

# Bash Features
- reason: no-behaviour
  sentences: >
    v82be84qxg3e

# Invoking Bash
- reason: no-behaviour
  sentences: >
    xntkva4hxyaf xntzkbbv7bxr 3ehfaxgtezk0 f7x8681293nb hjkqk1fvf5w7 3ehtw760n9t8
- reason: beyond-sandbox
  note: It needs a debugger's profile, installed at a system path that is fixed when bash is built.
  sentences: >
    v3jef16vrwrw

# Bash Startup Files
- reason: no-behaviour
  sentences: >
    zb0hcfqmdczb zb0868129px1 zb0gn5vtbmjz zb0mk6fphc9v
- reason: beyond-sandbox
  note: It needs a setuid or setgid process.
  sentences: >
    zb0atdbyf1v5 zb0e8vkzyk7g

# Is this Shell Interactive?
- reason: no-behaviour
  sentences: >
    0dpwdp9bjsyz 0dpdfc5xpy6r

# Interactive Shell Behavior
- reason: no-behaviour
  sentences: >
    rrhzb31aw9ny

# The Restricted Shell
- reason: no-behaviour
  sentences: >
    1t8avxcjybcv 1t8s99ftzmej 1t8zzrat709e 1t8k36fnnh30

# Bash POSIX Mode
- reason: no-behaviour
  sentences: >
    var96g9a3nv5 var8prb2789n@5.2,var8p8b27spm@5.3 varv98wv1s3e
- reason: building-or-licensing
  sentences: >
    varty8ebg3yq

# Shell Compatibility Mode
- reason: no-behaviour
  sentences: >
    r0agby0bnbz2 r0a2yjfskmgn r0akb31bf32f r0asak2jndjp r0a6tjbvch7d r0ahe5b47v2d@5.2,r0asdcfpfdea@5.3 r0ah9c1af494 r0akyvnafe59
    r0akjj4txwzq r0aka4fhr3gg r0azab2yxjvm

# Job Control
- reason: no-behaviour
  sentences: >
    cegvfh5nswmj

# Job Control Basics
- reason: no-behaviour
  sentences: >
    mnxqr31z9hxy mnxd72dtsfpr mnxaew9abgxt@5.2,mnxaed9afz4e@5.3
- reason: beyond-sandbox
  note: It needs a terminal driver with a delayed suspend character, which Linux lacks.
  sentences: >
    mnxtv75r3ggn@5.2,mnxtv75r9s0p@5.3

# Job Control Builtins
- reason: no-behaviour
  sentences: >
    h8e5jb5y84sn mvk94bxtxh8d@5.2,mvk1mz4txqde@5.3

# Major Differences From The Bourne Shell
- reason: no-behaviour
  sentences: >
    jrpxvs92shnd jrpvz88y5wst@5.2,jrpvv8at5z42@5.3 jrphrshpd99d jrpwve1ja2pf jrpxxrkqdq8v jrp2ynd2cc70@5.2,jrp3yndjwwtf@5.3 jrpb4g1pxhys jrpa8530h1tf
    jrpdahgn4rmn jrph7r5psdc4 jrpbae1fdhz2 jrp3m5zbdsva jrp95ddjzwtq jrpr871zb13a jrpaf893dgkt jrpzscnzz2m9
    jrpw5k5engke jrpe4hnztryv jrpkzr9vzt2a jrp5rn9vj2sh jrpb157zq0a0 jrpaddkedcf0 jrp3tq5zxanp jrpjfrcekwt6
    jrpavn8atrzf jrpvnrnzxr7y jrpzhxsv7c5e jrpsdn5bxwjr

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
