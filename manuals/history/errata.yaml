- check: addition/library-list/the-highest-offset-that-gives-an-entry
  editions: ["8.0", "8.1", "8.2", "8.3"]
  note: >
    The range ends at history_base + history_length - 1. Since history_base starts at 1, the offset that the manual
    gives is never that of the newest entry.
  actual: history_length +0

- check: addition/library-list/lifting-a-limit-when-none-was-ever-set
  note: >
    The result is the last limit with a minus sign, so it is 0 if stifle_history has never been called.
  actual: not negative

- check: addition/library-list/asking-for-the-list-after-it-has-been-cleared
  note: >
    The result is a null pointer only until the first entry is added. A list that has been emptied is an array whose
    first element is null.
  actual: a list

- check: addition/library-list/the-size-of-a-line-that-has-a-time-stamp
  note: >
    The lengths of the time stamps are added too. Every new entry has one once history_comment_char is set.
  actual: 10 bytes

- check: addition/library-list/a-range-that-ends-before-it-starts
  note: >
    Only a negative `to` reads to the end of the file. Any other value below `from` reads one line.
  actual: 1 read
