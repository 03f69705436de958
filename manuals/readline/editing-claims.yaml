# The chapter on line editing is in bash's manual too. Each manual says where its lists come from.
claims:
  command:
    entries: readline-command
    # It stands for the terminal's own character, and is set in italics to say so.
    except: [end-of-file]
    says: "{name} is a bindable command"
    list: commands
    stable: true

  key:
    entries: readline-command
    except: [end-of-file, prefix-meta]
    unless: &in-vi-mode ^When in `vi` command mode
    from: term
    # In "M-a, M-b, M-x, ..." the x stands for any letter, and Info sets it in capitals.
    match: &key-in-term '(?<=^\S+ \(| or |, |\.\.\. )(?!M-[xX],|\.\.\.)(?<key>.+?)(?=\)$| or |, )'
    says: "{key} is bound to {name}"
    evidence: behaviour
    list: keys
    expect: "{key}"
    compare: keys

  vi-key:
    entries: readline-command
    when: *in-vi-mode
    from: term
    match: *key-in-term
    says: In vi command mode, {key} is bound to {name}
    evidence: behaviour
    list: vi-keys
    expect: "{key}"
    compare: keys

  unbound:
    entries: readline-command
    unless: binding is assigned by default
    from: term
    match: '^\S+ \(\)$'
    says: "{name} has no key"
    evidence: behaviour
    list: keys
    expect: ""
    compare: keys

  setting:
    entries: readline-variable
    says: "{name} is a Readline variable"
    list: settings
    stable: true

  setting-default:
    entries: readline-variable
    from: text
    match:
      - The default (?:value |limit )?is `"?(?<value>[^`]+?)"?`
      - The default value is (?<value>-?\d+)
      - '`(?<value>[^`]+)` \(the default\)'
      - variable is `(?<value>[^`]+)` by default
      - By default, this variable is set to `(?<value>[^`]+)`
      - By default, Readline starts up in (?<value>\w+)
    says: The default of {name} is {value}
    evidence: behaviour
    list: settings
    expect: "{value}"
    compare: ignore-case
