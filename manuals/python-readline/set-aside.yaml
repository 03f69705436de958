# library/readline
- reason: no-behaviour
  sentences: >
    ttmrbxkefk12 ttmjan9ebf0t ttmngz0yvjs0 ttmsht8zv4wz ttms1tdefmd8 ttme2z9zaen7 ttmjbzbtyr50
- reason: beyond-sandbox
  note: A Python that is built with libedit, or macOS.
  sentences: >
    ttmvssvvz21m ttmatvayspw0 ttmt3xatym69 ttmyv5bzdfbe ttmb2n3v7v2t ttmvth9b9d9f j3zx4tbadh3j j3zavx0kyvyt
- reason: beyond-sandbox
  note: A Python that is built with a Readline so old that it lacks the function.
  sentences: >
    bbeq3jrezdqq p1bq3jrevhnk 2ayq3jrez2y8
# library/rlcompleter
- reason: no-behaviour
  sentences: >
    bx8bfdjc2xe0 bx8cdzsfjy83 bx8ccz3a7w4s bx8q2f5zsjpr
