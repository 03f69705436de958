- check: [addition/test-builtin/two-arguments-and-no-operator, addition/test-builtin/three-arguments-and-no-operator]
  note: >
    Such a test is not merely false, which would be status 1. It is an error: test prints a message and returns 2.
  actual: "2"

- check: addition/bourne-builtins/listing-exports-while-naming-one
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  note: >
    With a name after it, -p lists nothing, and the name is exported as usual. Edition 5.3 puts it right.
  actual: "0"

- check: addition/bourne-builtins/listing-constants-while-naming-one
  note: >
    With a name after it, -p lists nothing, and the name is made read-only as usual. Use `declare -p` to see one variable.
  actual: "0"

- check: addition/directory-stack/where-popd-takes-you
  note: >
    popd leaves the directory that it removes, and goes to the one that is then on top. Its own entry has this right.
  actual: "/usr"

- check: addition/resource-limits/the-unit-of-the-limits-that-have-none-listed
  note: >
    The exceptions are incomplete. -q is in bytes, and -i and -x are plain counts: the kernel gets the number as given.
  actual: "1\n1\n1"

- check: addition/declarations/an-attribute-given-together-with-an-arrays-first-values
  since: "4.4"
  note: >
    The attributes apply to the first values already: `declare -ai sums=(1+1)` stores 2, and -u turns them to capitals.
  actual: "2 GB"

- check: addition/declarations/giving-an-array-a-plain-value
  note: >
    Assigning to an array without parentheses is no error. declare sets element 0 and returns 0.
  actual: "accepted"

- check: addition/input-output/an-octal-escape-without-its-zero
  note: >
    The two differ in one escape. %b decodes an octal number with no leading zero, so `\101` is an A, and `echo -e`
    leaves it as it is.
  actual: "different"

- check: addition/special-builtins/two-builtins-that-the-list-leaves-out
  editions: ["4.2", "4.3", "4.4", "5.0", "5.1", "5.2"]
  since: "4.4"
  note: >
    The list lacks times and source, which bash treats as special too, as `enable -s` shows. Edition 5.3 adds both.
  actual: "2"

- check: addition/locale-variables/the-order-in-which-set-lists-variables
  note: >
    The names are sorted by character code whatever the locale, so capitals come first.
  actual: B=2 a=1 c=3

- check: addition/bourne-builtins/the-path-that-cd--p-prints-for-a-relative-cdpath
  note: >
    With -P, cd prints the CDPATH entry joined to its argument. If that entry is relative, so is the printed path.
  actual: "relative"
