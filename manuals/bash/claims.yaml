program:
  name: bash
  version:
    run: echo "$BASH_VERSION"

include: [../readline/editing-claims.yaml]

prelude: |
  export INPUTRC=/dev/null TERM=vt100 LC_ALL=C
  interactive() { shell --norc -i "$@"; }
  forget_environment() {
    for inherited in $(env | sed 's/=.*//'); do
      case $inherited in PATH | HOME | INPUTRC | TERM | LC_ALL) ;; *) unset "$inherited" 2> /dev/null ;; esac
    done
  }
  # For eval, since other shells cannot parse it.
  list_variables='
    { compgen -v || set | sed "s/=.*//"; } 2> /dev/null
    declare -a 2> /dev/null | sed -n "s/^declare -[a-z]* \([A-Z_]*\).*/\1 array/p"
    declare -A 2> /dev/null | sed -n "s/^declare -[A-z]* \([A-Z_]*\).*/\1 associative array/p"'

lists:
  builtins: { run: compgen -b, documented: builtin }
  reserved-words: { run: compgen -k, documented: reserved-word }
  shopt-options: { run: compgen -A shopt, documented: shopt-option }
  set-options: { run: compgen -A setopt, documented: set-option }
  long-options:
    run: shell --help
    match: '^\s+(?<name>--[a-z-]+)$'
    documented: invocation-option
  builtin-options:
    run: |
      for command in $(compgen -b); do help -s "$command"; done | awk -F '[][ |]+' '{
        for (word = 3; word <= NF; word++)
          if ($word ~ /^-[A-Za-z@]+$/ && $word !~ /^-sig/)
            for (at = 2; at <= length($word); at++) print $2, "-" substr($word, at, 1)
      }'
    documented: option
    # The manual sends the reader to another builtin for these.
    ignore: "^(compgen|local|typeset) "
  script-variables:
    run: |
      forget_environment
      unset HOME INPUTRC TERM LC_ALL
      shell -c '
        for setup in "cd ." "getopts a: setup -a b" "[[ a =~ a ]]" "mapfile <<< a" "coproc cat"
        do (eval "$setup") 2> /dev/null < /dev/null && eval "$setup"; done
        true | true; read < /dev/null
        inside() { eval "$1"; }
        trap "inside \"\$1\"" USR1; kill -USR1 $$
        inside "$1"; true' bash "$list_variables"
    match: &variable-row '^(?<name>[A-Za-z_]\w*)(?: (?<value>.*array))?$'
    documented: variable
    ignore: "^(setup|COPROC_PID)$"
  interactive-variables:
    run: |
      forget_environment
      export list_variables
      printf '%s\n' 'show() { eval "$list_variables"; }' 'complete -F show :' "bind -x '\"\\C-t\": show'" > keys
      # Before 5.2, a key for a shell command does not work after a numeric argument.
      printf ': \t\024\0331\024\n' >> keys
      interactive < keys
    match: *variable-row
  commands:
    run: interactive -c 'bind -l'
    documented: readline-command
    ignore: ^vi-
  keys:
    run: interactive -c 'bind -m emacs -p'
    match: &binding ['^"(?<value>.+)": (?<name>\S+)$', '^# (?<name>\S+) \(not bound\)$']
  vi-keys:
    run: interactive -c 'bind -m vi-command -p'
    match: *binding
  settings:
    run: |
      interactive -c 'bind -v' || exit
      # These are not listed, so go by the complaint that an unknown name gets.
      complains() { interactive -c 'bind "set $1 on"' bash "$1" 2>&1 | grep -q 'unknown variable'; }
      interactive -c 'bind "set isearch-terminators x"; bind -v' | grep -o '^set isearch-terminators'
      complains no-such-name || exit 0
      for quiet in active-region-start-color active-region-end-color; do complains $quiet || echo "set $quiet"; done
    match: '^set (?<name>\S+)(?: (?<value>.*))?$'
    documented: readline-variable

claims:
  builtin:
    entries: builtin
    says: "{name} is a builtin"
    run: |
      case $(command -V "$name" 2>&1) in */* | *function*) ;; *builtin* | *built-in*) exit 0 ;; esac
      command -V "$name"; exit 1
    stable: true

  synopsis:
    entries: [builtin, "page:Invoking Bash"]
    from: synopsis
    # One with a long option is left to the next rule, which can tell whether it is right.
    match: '^(?!.*\[--\w)'
    says: The brackets in the synopsis of {name} pair up
    check: brackets

  synopsis-long-option:
    entries: builtin
    from: synopsis
    match: '\[(?<option>--\w[\w-]*)'
    says: "{name} accepts {option}, as its synopsis shows"
    run: '"$name" "$option" > /dev/null'
    control: { name: set }
    stable: true

  # A builtin that has got past the option complains of the nonsense after it, and so does nothing.
  option:
    entries: option
    except: [dirs -N, popd -N, pushd -N]
    match: '^(?!echo )\S+ (?<option>-[A-Za-z@]|--\w[\w-]*)$'
    says: "{parent} accepts {option}"
    run: |
      case $(command -v "$parent") in "" | */*) echo "$parent is not part of the shell"; exit 1 ;; esac
      # In bash 3.2, bind fails in silence unless line editing is on.
      said=$(case $parent in (bind) set -o emacs ;; esac; "$parent" "$option" -% -% 2>&1)
      case $said in *%*) exit 0 ;; esac
      case "$(uname -s): $name" in
        SunOS:\ cd\ -@ | Linux:\ ulimit\ -[!bkPT]) ;;
        *:\ cd\ -@) echo "this system cannot show a file's extended attributes as a folder"; exit 77 ;;
        *:\ ulimit\ -[beikmPqrRTx]) echo "this system has no such limit"; exit 77 ;;
      esac
      echo "$said"; exit 1
    control: { option: -^ }
    stable: true

  echo-option:
    entries: option
    match: ^echo (?<option>-\w)$
    says: echo accepts {option}
    run: echo "$option" word
    expect: word
    stable: true

  reserved-word:
    entries: reserved-word
    says: "{name} is a reserved word"
    run: |
      case $(command -V "$name" 2>&1) in *keyword* | *"reserved word"*) ;; *) command -V "$name"; exit 1 ;; esac
    stable: true

  invocation-option:
    entries: invocation-option
    except: ["--"]
    says: The shell starts with {name}
    run: |
      case $name in --init-file | --rcfile) set -- /dev/null ;; -O) set -- extglob ;; *) set -- ;; esac
      shell "$name" "$@" -c : > /dev/null
    stable: true

  invocation-letter:
    entries: "page:Invoking Bash"
    from: synopsis
    match: (?<=\[-[A-Za-z]*)(?<letter>[A-Za-z])(?=[A-Za-z]*\])
    says: The shell starts with -{letter}
    run: shell "-$letter" -c ':' > /dev/null
    control: { letter: "%" }
    stable: true

  set-option:
    entries: set-option
    says: set -o has {name}
    run: set +o "$name"
    stable: true

  set-letter:
    entries: set-option
    # Where a name becomes part of a script, it must be a plain word.
    named: &identifier ^\w+$
    from: text
    match: ^Same as `(?<option>-\w)`
    says: set {option} is set -o {name}
    evidence: behaviour
    run: |
      case $name in
        noexec) shell -c 'set "$1" || exit
          exit 1' bash "$option" && echo on ;;
        *) set "+${option#-}" && set -o "$name" || exit
          case $- in *"${option#-}"*) ;; *) echo "set -o $name leaves $option off"; exit 1 ;; esac
          set +o "$name" && set "$option" && set -o | sed -n "s/^$name[[:space:]][[:space:]]*//p" ;;
      esac
    expect: "on"
    stable: true

  set-default:
    entries: [set-option, option]
    named: ^(?:\w+|set -\w)$
    from: text
    match: "This option is (?<state>on|off|enabled|disabled) by default(?: (?:in|for) (?<shells>interactive))?"
    says: "{name} is {state} by default"
    evidence: behaviour
    run: |
      case $name in
        "set -"?) ask='case $- in *"${1#set -}"*) echo on ;; *) echo off ;; esac' ;;
        *) ask='set -o | sed -n "s/^$1[[:space:]][[:space:]]*//p"' ;;
      esac
      found=$(echo "$ask" | ${shells:-shell} -s "$name")
      case $state:$found in *abled:on) echo enabled ;; *abled:off) echo disabled ;; *) echo "$found" ;; esac
    expect: "{state}"

  shopt-option:
    entries: shopt-option
    says: shopt has {name}
    run: shopt -p "$name" | sed 's/.* //'
    expect: "{name}"
    stable: true

  shopt-on:
    entries: shopt-option
    from: text
    match: &on-by-default "(?:is|are) (?:enabled|set|on) by default(?: for (?<shells>interactive))?"
    says: "{name} is on by default"
    evidence: behaviour
    run: &shopt-state |
      ${shells:-shell} -c 'shopt "$1"' bash "$name" | sed 's/.*[[:space:]]//'
    expect: "on"

  # The description of shopt says so of every option that does not say otherwise.
  shopt-off:
    entries: shopt-option
    unless: *on-by-default
    says: "{name} is off by default"
    evidence: behaviour
    run: *shopt-state
    expect: "off"

  completion-option:
    entries: completion-option
    says: complete -o accepts {name}
    run: complete -o "$name" tool
    stable: true

  completion-action:
    entries: completion-action
    says: complete -A accepts {name}
    run: complete -A "$name" tool
    stable: true

  completion-letter:
    entries: completion-action
    from: text
    match: also be specified as `(?<option>-\w)`
    says: complete -A {name} is complete {option}
    evidence: behaviour
    run: |
      complete -A "$name" tool && by_name=$(complete -p tool) || exit
      complete "$option" tool && by_letter=$(complete -p tool) || exit
      echo "$by_name"; [ "$by_letter" = "$by_name" ] || echo "$by_letter"
    expect: complete {option} tool
    stable: true

  test-operator:
    entries: test-operator
    except: ["=~"]
    says: test has the operator {name}
    run: |
      case $name in -?) test "$name" 1 ;; *) test 1 "$name" 1 ;; esac
      [ $? -le 1 ]
    stable: true

  arithmetic-operator:
    entries: arithmetic-operator
    named: ^(?:id)?[-+*/%<>=!~&^|?,]+(?:id)?$
    says: Arithmetic has the operator {name}
    run: |
      id=1
      case $name in *id*) sum=$name ;; "!" | "~") sum="$name id" ;; "?") sum="id ? 1 : 1" ;; *) sum="id $name 1" ;; esac
      : "$(($sum))"
    control: { name: "<=>" }
    stable: true

  transformation:
    entries: expansion
    match: ^\$\{parameter@(?<letter>\w)\}$
    says: Parameter expansion has the operator @{letter}
    run: |
      parameter=value; eval ": \"$name\""
    control: { name: "${parameter@%}" }
    stable: true

  prompt-escape:
    entries: prompt-escape
    except: ['\nnn']
    says: A prompt decodes {name}
    run: |
      shown=$(export PS1="<$name> <end>"; shell --norc --noediting -i 2>&1)
      case $shown in
        *"<$name>"*) echo "it is shown as it is written"; exit 1 ;;
        *'> <end>'*) ;;
        *) echo "$shown"; exit 1 ;;
      esac
    control: { name: '\,' }
    stable: true

  history-modifier:
    entries: history-modifier
    says: History expansion has the modifier {name}
    run: |
      case $name in "&") modifier='s/a/b/:&' ;; [gaG]) modifier=${name}s/a/b/ ;; *) modifier=$name ;; esac
      history -s 'a/a.a old a'
      [ "$(history -p '!!')" = 'a/a.a old a' ] || { echo "history -p does not expand !!"; exit 1; }
      history -p "!!:$modifier"
    control: { name: "@" }
    stable: true

  escape:
    entries: quoting-escape
    named: ^\\.$
    from: text
    match: "^(?:an )?(?<character>alert|backspace|escape|form feed|newline|carriage return|\\w+ tab|backslash|\\w+ quote|question mark)"
    says: In $'…', {name} is the character {character}
    evidence: behaviour
    run: |
      set -- $(eval "printf %s \$'$name'" | od -An -to1)
      case $* in
        007) echo alert ;; 010) echo backspace ;; 011) echo horizontal tab ;; 012) echo newline ;;
        013) echo vertical tab ;; 014) echo form feed ;; 015) echo carriage return ;; 033) echo escape ;;
        042) echo double quote ;; 047) echo single quote ;; 077) echo question mark ;; 134) echo backslash ;;
        *) echo "the bytes $*" ;;
      esac
    expect: "{character}"
    stable: true

  variable:
    entries: variable
    when:
      - '\b(?:[Ss]et|assigned|created|updated|maintained) by (?:the (?:shell|`)|Bash)'
      - "(?:[Tt]he shell|Bash) (?:sets|initializes) (?:this variable|it) |is initialized to"
      - '^(?:Set to|Incremented|(?:This (?:\w+ )?variable |When referenced, this variable )?[Ee]xpands to)'
      - "^Each time this (?:parameter|variable)|This variable is read-?only|At shell startup,"
      - "^(?:An?|This) (?:readonly |associative )?array variable (?!from which)"
      - "^A string (?:that fully )?describ"
      - "^The (?:full pathname|version number|command (?:currently|argument)|line number|history number|numeric)"
      - "^The (?:process|(?:value|index) of the (?:last|next)|name of the current|default variable for)"
    unless: &interactive
      - available only in|completion function|Readline|Automatically set
      - The default value is|The shell sets the default|assigns a default value|The default is \d+ seconds
    says: The shell sets {name}
    list: script-variables
    stable: true

  interactive-variable:
    entries: variable
    # These two are settings that the shell only reads.
    except: [INPUTRC, INSIDE_EMACS]
    when: *interactive
    says: An interactive shell sets {name}
    list: interactive-variables
    stable: true

  array:
    entries: variable
    except: [COMP_WORDS]
    from: text
    match: "^An? (?:readonly )?(?<type>(?:associative )?array) variable (?!from which)"
    says: "{name} is an {type}"
    list: script-variables
    expect: "{type}"
    stable: true

  readonly:
    entries: variable
    named: *identifier
    when: This variable is read-?only|^A readonly
    says: "{name} is read-only"
    evidence: behaviour
    run: |
      (eval '[[ a =~ a ]]') && eval '[[ a =~ a ]]'
      if (eval "$name=1"); then echo writable; else echo read-only; fi
    expect: read-only

  assignment-ignored:
    entries: variable
    named: *identifier
    when: '[Aa]ssignments to (?:`\w+`|this variable) (?:have no effect|are ignored)'
    says: Assigning to {name} has no effect
    evidence: behaviour
    run: |
      if (eval "$name=-7; [ \"\$$name\" = -7 ]"); then echo assigned; else echo ignored; fi
    expect: ignored

  variable-default:
    entries: variable
    named: *identifier
    from: text
    match:
      - (?:The default (?:value )?is|assigns a default value of) `(?<value>[^`]+)`
      - (?:The default is|sets the default value to) (?<value>\d+) (?:seconds|after)
    says: The default of {name} is "{value}"
    evidence: behaviour
    run: |
      unset "$name"
      echo "printf '%s\n' \"\$$name\"" | interactive | sed "s|^$HOME/|~/|"
    expect: "{value}"

read: >
  3zc0jg1g9zry vjrrgw20am96 ey0zzh0bkkv4@5.2 4ratsr177rdn vtn4d0vqf8y0 jm1qgk784j6v 9hmctyftkmq8 48bd8wbrqezn
  qsn0888db4yn 724qe4bajdg4 c2tqfctrp8k0 0emvypamjd8s a335md7km0e2 wzrb266q5qwa 8nr9766h9zwa prhb7667dhc4 1ybb7667dq0p
  85vb3pmf992b j30b7a4b9k60 w0pb7a4b96kv nf81mw3kdsrv v1rb32475dfj 8f1b367q93x3 hvvxf26qd952 2cfv7a6qdf79 b56b7667x2qx
  s3w9766h9pjd 6vnb7646ddrf zvcb3pmf9ack 8bvb7247da8e y015w87q469s 9g9b7247dvmb zggb7p66dc0d vhsb764k9byy k1j5gt7kmrrn
  hsf1mt7tw9ey dfy5md7km2wg t7svncvgm0dh zmcqy13vd140 tpk1mfqtw53j wx25md7kmtt1 mqh5md7kmfem 0g15md7km9hh wfc5md7kmntw
  7vs5md7kmjp7 0b45md7km1nz d1e5md7kmtzf ayt5md7kmq15 fwy5md7km8yy wzqmx8ntfbrc w09mscntzmtn@5.2 9fzbe87jwrqn
  6etfea7vwt61 wkezag3e8mrw@5.2 8btqft2ezjmf dn5damghn6wh exvpz8atvqsg exvays1p97e0 0vsvk07aw5m9 gjczvabaefgc@5.2
  4ymzv8bfzh4r@5.2 907kvsbydgh8 yy8vkh77wsq4 0rwvs89x9s6r@5.2 ejj2ea5zetnp dbfykbftegvs 7rfjjb7arscj 123yn9fe8yvt
  4tjrhrxz73cr 3f4hk7qxm94g cxcnk8zetp1g@5.2 8b7qsc5ffa0v vg1drh1td1sr w7xxrh1tdszr 9jjxrh1td6vx yjpj13daf3qn@5.2
  m7rqkyatzyhx fqmh38pzx5yg 0djsdk7vx52z sx0tbf3avhzs tp9zv26fvk6d h7cqsebywj4n@5.2 h7c2z98tbf1q b4tqqf3ywtzz
  b4t2y9ajb7zf g7adamghnhxj 3jpzv9bez4j0 3jptv91ms7j5 m82zbjfeyqny m82ays1mdpp3 jzmxb0baeh51 jzm2y98t9ts0@5.2
  431vz9fvw1wy@5.2 1gdjz42tppr5 wf82f42vgcew hc3qvatvz0vy xtwrs2fvx59b 400n099aa4ay w7eqsc5ffam1 qbva1a1vf0zs
  3zede6qvywdd ey1at79bb7mz 89bhv87vdeer c8xhr29vxj3n 8fcy32hazged@5.2 491damghnyx8 sncde37vy0qa 06env87vdbe5
  9y53tf3gsfgt kyk2b72rd07b m6gshb3tkze2 jsyshfkt7ves cp9shfkt73mw sye8kpetapqm@5.2 7wgqz53ycf24 7zs3eg3vd1zc
  mqgdamghn8f4 dnhss9znp3kz 7w63affmrrj1 7w6be53t8ykx eb8damghn3g4 rwqabzbrr034 0j3azq3xt7a0@5.2 jzhde36vys5z
  nhzde36vyq13 j1gde36vyqf6 c1wfea7vwdze dyvfeezvw7qw 9apfea6vw1w2 05xfea6vw3g3 mv5s63qtt791 p6z2z22zwb0q@5.2
  j7dde36vyqsg dbc4jj7vy5xd 8avavdbadjz7@5.2 7qfde37vy01f 3mj4jj7vygwx qct4jj7vyr0h 60zde36vy0pj 0n24jj7vy2kw
  gb9de36vy0h6 zsyde36vyqgk 8c03tk3vw3xn ksn2z22zw865@5.2 578bea7twwf2@5.2 707fe8qvm91g tq54jj7vy534 wy5djk7km6se
  he2de36vy5z2 1m95jj7kmc2c gsqde36vyy94 xh82zj2zw2ex@5.2 mnd5jj7km9cs a8rde36vyn8a mysde36vyzh0 cvvfea6vwv9e
  xb4fea6vw6f3 5xzfea6vwnq5 ffjfea6vwe00 80ad694vy48w gdsde33vyzjc w82de36vyc74 q3rktjb3nb5y mjnhzjb1nqc6 vpchzjb2nm6q
  rwskbjbbn9c4 232kzgb2nvx1 t6ckzjb2nxtb sv9kvjb2n3q0 3tjhzh82nz1p stnkvjb3nctr yehkzgb2nych bc2kzj82nn93 0vbkzgb2netb
  w09yvc7vznf8@5.3 wkezag3e8rba@5.3 gjczvabae8d1@5.3 gjctbb0jvht3@5.3 4ymzv8bfzbt9@5.3 4ymtbb0jbb8z@5.3
  0rwvs89x9s0j@5.3 dbfvbb02v795@5.3 y97bk39vm5ya@5.3 123tb91t9hpz@5.3 9hyp7a9bcjtx@5.3 cxcvva9zxjfw@5.3
  yjpj13dafs8e@5.3 h7cqsebyw23s@5.3 jzmay91msx1w@5.3 431vvbfhp737@5.3 nc42ad7tv0es@5.3 8fcj30hexkqz@5.3
  syetvqevex5f@5.3 0j3azz2wt3wq@5.3 p6zjz62vwwe4@5.3 8avavdbadfzb@5.3 b0gde36vyn4v@5.3 ksnjz62vwwva@5.3
  578kx2fayx9w@5.3 xh8jqp2vwaa3@5.3 4vtfea6vwwv2@5.3
