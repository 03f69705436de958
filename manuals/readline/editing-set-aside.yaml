# Command Line Editing
- reason: no-behaviour
  sentences: >
    0dwxda6vwrpv 0dwvmpvtx2n6@5.2@5.3

# Introduction and Notation
- reason: no-behaviour
  sentences: >
    0gcbytceb3g4@5.2@8.2,0gcbytfe9kpp@5.3@8.3 0gchtq5tdx53 0gcstq5vdpmy@5.2@8.2,0gchvq2vdjp7@5.3@8.3 0gc9jq5tvd42@5.2@8.2,0gcrgz5tvgyd@5.3@8.3 0gczjy5sx43b 0gcqyk1bd60p@5.2@8.2,0gcnzkhbd8qn@5.3@8.3
    0gcf3mbzsyrc 0gcxtq5t9t85 0gcsgd3pf7e9 0gcshr9txd48

# Readline Interaction, and the pages under it
- reason: no-behaviour
  sentences: >
    f24ybz3bfkpy v8pdwz0vdssc v8pzbk7aeqxy@5.2@8.2,v8pzzx3aycas@5.3@8.3 v8pz3z8vxjmr@5.2@8.2,v8pz3z8vxwz6@5.3@8.3
    qb4gfnbafkcg qb4kbx33bgq5@5.2@8.2,qb4kbx1bbvjp@5.3@8.3 qb4gdf82z7t2@5.2@8.2,qb4gde8jy9fp@5.3@8.3 qb4mez09zqav
    ypss59g0saez ypsvk2bayy06 ypsjax5eyqse

# Readline Init File
- reason: no-behaviour
  sentences: >
    qw87eeq0q3qm@5.2@5.3
- reason: beyond-sandbox
  note: It needs an /etc/inputrc of the check's own, and /etc cannot be written.
  sentences: >
    qw8s4yabe24a@5.2@8.2,qw8v4ya9fz7q@5.3@8.3

# Readline Init File Syntax
- reason: no-behaviour
  sentences: >
    6n8wje3e9b38 6n87eeq0qg4n@5.2@5.3 6n87eeq0qg4n-1@5.2@5.3 6n8npf1zznyb 6n81v53v9f7m 6n8tbp8be5yh 6n8maeftfxe0 6n8wdp9bjh07
    t5jx1y1yx6r0 yznx1y1yxzh2 3mjyk62tzqys@5.2@8.2,3mjyk62tzfye@5.3@8.3 3mjbv11ex8kp 60zk3h5yxemz 0n22yy4ytk6b@5.2@8.2

# In Bash's manual this speaks of other programs. Readline's manual has a check for it.
- reason: no-behaviour
  sentences: >
    578wgvtg1ds6@5.2@5.3

# Conditional Init Constructs: this introduces an example.
- reason: no-behaviour
  sentences: >
    q5xbp61vwcxg

# Sample Init File
- reason: no-behaviour
  sentences: >
    zsrvzb8spnc2 zsrnvk0j5873

# Bindable Readline Commands
- reason: no-behaviour
  sentences: >
    0e93a9ajx78d 0e97eeq0q1j4@5.2@5.3 0e96jy1ad018 0e9bv11ex7b8

# Commands For Moving: these warn that the result is not defined.
- reason: no-behaviour
  sentences: >
    24jhbz2pxh2d hd0hbz2px1cw

# Miscellaneous Commands
- reason: no-behaviour
  sentences: >
    45y977t9tvqc f8996k1sxq1z@5.2@8.2
