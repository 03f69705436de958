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
