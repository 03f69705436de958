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
