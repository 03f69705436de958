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
