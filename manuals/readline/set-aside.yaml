- reason: building-or-licensing
  pages: [GNU Free Documentation License]

# Top
- reason: no-behaviour
  sentences: >
    qffhk73zdh5r qffbaxqtr4h8

# Programming with GNU Readline
- reason: no-behaviour
  sentences: >
    3a59r13ydwq6 3a5bv6bvd23f

# Basic Behavior
- reason: no-behaviour
  sentences: >
    cxyht71v5emm cxyvk3ztez1f@8.2,cxyvk3fay5s7@8.3 cxy3yx3t8423@8.2,cxy3yx3t8e8y@8.3 cxy8xdry4mtq
    cxyh2hmte6ae cxy8njayykvn cxyvbkbawft8 cxykvp3vdded

# Custom Functions
- reason: no-behaviour
  sentences: >
    rk8tz37tzjjb rk8bat7yxh4m@8.2,rk8bat7yxz73@8.3 rk8v5r3tdjdf rk8s5sky788q@8.2,rk8s5s3y7we1@8.3

# Readline Typedefs
- reason: no-behaviour
  sentences: >
    y4dvba3yxx05
    y4dpkcfgxz2a y4dpvn7a5c9q y4dxb8szzyfp y4d71zpydqcw
    y4dwb8xvzxpf y4d71zpydcv3 y4dw181bd7ht

# Function Writing
- reason: no-behaviour
  sentences: >
    n7sybn3ff6g4 n7s33e7esk7h n7s3bp3txkrq n7s9x6hhd0r6

# Readline Variables
- reason: no-behaviour
  sentences: >
    wnyaqx1gb2vt gjrbhg9642ja 5vk8rqht76wg 5vkksbjtf64v
    5vkbhg9647ek rz0hkxqycnjc 8ygybntrg7b2 t10dka3p1kvz@8.2,t10dka3p1cz6@8.3
    jnwdka3p1qjw@8.2,jnwdka3p1sse@8.3

# Function Naming
- reason: no-behaviour
  sentences: >
    dmabxdv75aph dmakv47z0an5@8.2,dmakv47z0687@8.3 dmatgknrwckh dma6zqbv5amc
    dmabvqbv4nxh

# Binding Keys
- reason: no-behaviour
  sentences: >
    jhpftn0gbpph

# Allowing Undoing
- reason: no-behaviour
  sentences: >
    qgpgr31jz9vr qgpetzfhycpd@8.2,qgp2tzfhy7xp@8.3 qgpkt3s9p13x nz2tv3baaj11
    sak46ppby4ma

# Redisplay
- reason: no-behaviour
  sentences: >
    yg8hm7bw0f1t d2vbvgnvnhrd bb4z273zyjg8 yz8z371yf3cx@8.2,yz8z371zf3ve@8.3

# Modifying Text
- reason: no-behaviour
  sentences: >
    9m17nh8an6x6

# Utility Functions
- reason: no-behaviour
  sentences: >
    r68sqbbabssp pc7sqbbab44s pc786tqtpran 5rccks72m2a8
    vy4vg5zt88mc

# Miscellaneous Functions
- reason: no-behaviour
  sentences: >
    evz5qh2gm4zz@8.2,evz5qh2gmcfv@8.3

# Alternate Interface
- reason: no-behaviour
  sentences: >
    3p7jq4nn445h 3p7fyx1wdgb4

# Readline Signal Handling
- reason: no-behaviour
  sentences: >
    qb9vvabtx7kr qb9tab8yr363 qb9tvy4acgh3 qb9yb5kvf7jb
    qb9k2m0g62eb@8.2,qb9k2m2h7dey@8.3 qb9rbhkyfs9b sh2x66fr4ecz qb9f12jrna11

# Custom Completers
- reason: no-behaviour
  sentences: >
    f7cnz7gtq6jh f7ckyz2vdk7p

# How Completing Works
- reason: no-behaviour
  sentences: >
    hp8yfj9adhrw hp8jfzbvfdx1 hp8nkx1b7x7t hp8zbhqzd6da
    hp82zy0816af hp8vrhnex37y hp8f3j4zhw3f

# Completion Functions
- reason: no-behaviour
  sentences: >
    6j0s313adgv4 14cqzsa956yg 7mfqzsa95vvf c53xjk3yfstb

# Completion Variables
- reason: no-behaviour
  sentences: >
    r8stng2zdzed 5xytnr2zd5t3
    zbqf6jdhqczc zbq7yx9gwdv4@8.2,zbq7ee9vfr0b@8.3 evn98dfsx4hc@8.2,evna94fsw02n@8.3 evngb73vgygj
    evnvhzqydqg0 r8svhzqydqp7 5xyvhzqydrj9 nn4zkp2t887q
    f5gbt50pn0p6 wd1jqzvt4k04

# A Short Completion Example
- reason: no-behaviour
  sentences: >
    0kjzkavzqk74 0kjtbskt781m

# Custom Functions, Readline Variables
- reason: beyond-sandbox
  note: These give the number of version 4.2, which takes a build of that version.
  sentences: >
    rk8kdbfvt6xe ehmqd37vrec9
