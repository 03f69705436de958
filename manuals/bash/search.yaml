# Everyday words and syntax for the search, in the manual's order. Model-written.
formatVersion: 1
minorPages:
  - Introduction
  - Definitions
  - Bash POSIX Mode
  - Shell Compatibility Mode
  - Interactive Shell Behavior
  - Installing Bash
  - Major Differences From The Bourne Shell
  - GNU Parallel
  - GNU Free Documentation License
  - Indexes
synonyms:
  - directory folder dir
  - remove delete strip drop erase trim chop cut rid
  - argument arg parameter param
  - variable var
  - string text str
  - number integer int numeric
  - check test detect determine tell know verify see
  - run execute launch invoke call start
  - print show display echo output
  - get find obtain retrieve fetch extract access
  - loop iterate traverse walk enumerate
  - stop abort quit exit terminate halt end
  - error failure fail
  - make create define declare
  - change modify customize customise configure
  - save store capture assign put keep
  - length size
  - element item member
  - empty blank null
  - previous last earlier prior
  - each every all
  - multiple several many
  - ignore skip suppress
  - disable prevent avoid
  - regex regexp
  - glob wildcard globbing
  - unset undefined
  - function func subroutine procedure
  - character char letter
  - environment env
  - temporary temp tmp
  - contain include
  - equal same identical
  - join concatenate concat combine merge
  - space whitespace
  - parenthesis parentheses parens
  - program command
  - symlink softlink
  - whole entire
  - array list
  - succeed success successful
  - beginning start front
  - replace substitute swap
  - exist present
  - discard throw silence hide mute
  - parallel concurrent simultaneous
  - delimiter separator
  - compare comparison
  - convert turn transform
  - writable writeable
  - newline linebreak
  - stdout output
syntax:
  # The forms of ${...}, with any name. The first rule that matches gives the first result.
  - ['\$\{#\w+\[[@*]\]', "expansion:${#name[@]}"]
  - ['\$\{#[@*]\}', "special-parameter:$#"]
  - ['\$\{#\w', "expansion:${#parameter}"]
  - ['\$\{!\w+\[([@*])\]', "expansion:${!name[{1}]}"]
  - ['\$\{!\w+([@*])\}', "expansion:${!prefix{1}}"]
  - ['\$\{![\w#]', "expansion:${parameter}"]
  - ['\$\{!?(?:\w+|[@*])(?:\[[^\]]*\])?:?([-=?+])', "expansion:${parameter:{1}word}"]
  - [
      '\$\{(?:\w+|[@*])(?:\[[^\]]*\])?:[^-=?+:}][^:}]*:|\$\{(?:\w+|[@*])(?:\[[^\]]*\])?::',
      "expansion:${parameter:offset:length}",
    ]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?:[^-=?+]', "expansion:${parameter:offset}"]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?(##?|%%?)', "expansion:${parameter{1}word}"]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?(/[/#%]?)', "expansion:${parameter{1}pattern/string}"]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?/', "expansion:${parameter/pattern/string}"]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?(\^\^?|,,?)', "expansion:${parameter{1}pattern}"]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?@(\w)', "expansion:${parameter@{1}}"]
  - ['\$\{(?:\w+|[@*])(?:\[[^\]]*\])?@', "expansion:${parameter@operator}"]
  - ['\$\{\w+\[([@*])\]', "expansion:${name[{1}]}"]
  - ['\$\{\w+\[|^\w+\[[^\]]+\](?:\+?=|$)', "expansion:${name[subscript]}"]
  - ['\$\{[ |]', "expansion:$(command)"]
  - ['\$[1-9]|\$\{[1-9]\d*\}', Positional Parameters]
  - ['\$(?:\{(?=.\}))?([*@?$!0#-])', "special-parameter:${1}"]
  - ['\$\{?([A-Z_][A-Z_\d]*)\b', "variable:{1}"]
  - ['^"?\$\{\w+\}"?$', "expansion:${parameter}"]
  - ['^"?\$[a-z_]\w*"?$', Shell Parameters]
  - ['\$\(\(|\$\[', "expansion:$((expression))"]
  - ['\$\((?!\()|`.+`', "expansion:$(command)"]
  - ['(?<![<>])([<>])\(', "expansion:{1}(list)"]
  - ['(?<!\$)\{-?\w+\.\.', "expansion:{x..y}"]
  - ['(?<!\$)\{[^\s{}]*,[^\s{}]*\}', "expansion:{a,b}"]
  - ['^~([-+]?)\d+$', "expansion:~{1}N"]
  - ["^~([-+])(?:/|$)", "expansion:~{1}/foo"]
  - ["^~/", "expansion:~/foo"]
  - ["^~[a-z]", "expansion:~fred/foo"]
  # Assignments and definitions.
  - ['\w\+?=\(', Arrays]
  - ['^(IFS|PS[0-4]|[A-Z_]{3,})\+?=', "variable:{1}"]
  - ['^\w+\+?=(?![=~(])', Shell Parameters]
  - ['^[A-Za-z_]\w*=\S* [a-z]', Environment]
  - ['^(?:function \w+ ?[({]|\w+ ?\(\) ?[{(])', Shell Functions]
  - ["^#!", Shell Scripts]
  - ["^#(?: |$)", Comments]
  # Commands that take another's options.
  - ["^(?:local|typeset) [-+]([A-Za-z])", "option:declare -{1}"]
  - ["^(?:local|typeset) [-+][A-Za-z]([A-Za-z])", "option:declare -{1}"]
  - ["^readarray (-[A-Za-z])", "option:mapfile {1}"]
  - ['^set (?:[-+]\w+ )*[-+]\w*o (\w+)', "set-option:{1}"]
  - ['^shopt (?:-\w+ )*(\w+)', "shopt-option:{1}"]
  - ["^(?:bind .)?set ([a-z]+-[a-z-]+|keymap)", "readline-variable:{1}"]
  - ['^(?:complete|compopt) .*[-+]o (\w+)', "completion-option:{1}"]
  - ["^compgen (-[A-Za-z])", "option:complete {1}"]
  - ["^(?:bash|sh) (--[a-z-]+|-[cilrsDO])", "invocation-option:{1}"]
  - ["^(?:bash|sh) (-[a-zBCEHPT])", "option:set {1}"]
  - ['^trap .*\b(?:EXIT|ERR|DEBUG|RETURN|INT|TERM|HUP|SIG[A-Z]+)$', "builtin:trap"]
  - ['^%[-+ #0]?\d*(?:\.\d+)?[bqQsdifxXoeEgcu]$|^%\(.*\)T$', "builtin:printf"]
  # Tests and arithmetic.
  - ['(?:\[ |^test )(?:! )?(-[A-Za-z]) ', "test-operator:{1}"]
  - ['\S (-(?:eq|ne|lt|le|gt|ge|nt|ot|ef)|=~)(?: |$)', "test-operator:{1}"]
  - ['(?:\[|^test) .* (==?|!=|<|>) ', "test-operator:{1}"]
  - ['^(?:if |while )?\[\[ ', "reserved-word:[["]
  - ['^(?:if |while )?\[ ', "builtin:["]
  - ['^for ?\(\(|^for \w+ in\b.*[;$*{]', "reserved-word:for"]
  - ['^case \S+ in\b', "reserved-word:case"]
  - ['^(if|while|until|select) .*(?:;|\[)', "reserved-word:{1}"]
  - ['(?<!\$)\(\(.', "compound-command:((...))"]
  - ['^\w+(\+\+|--)$', "arithmetic-operator:id{1}"]
  - ['^(\+\+)\w+$', "arithmetic-operator:{1}id"]
  - ['^\d+#\w*$', Shell Arithmetic]
  # Redirections.
  - ["/dev/(tcp|udp)", "special-file:/dev/{1}/host/port"]
  - ['([<>])&\d+-', "redirection:{1}&digit-"]
  - ['(?<![<>])(&>>?|<<<|<<-|[<>]&|>\||<>)', "redirection:{1}"]
  - ['^(?!.*(?:\(\(|\[ )).*?(?<![<>&-])(<<|>>|<|>)(?![<>&|(=-])', "redirection:{1}"]
  # Jobs and history.
  - ['(?:^|^(?:fg|bg|kill|wait|disown) (?:-\w+ )?)%(?:\d+|[-+%]|\??[a-z]{2,})$', Job Control Basics]
  - ['^![^\s(]*:g?([htrepqx&])$', "history-modifier:{1}"]
  - ['^!\S*:g?s\W', "history-modifier:s/old/new/"]
  - ['^!\S*:\d*-\d', "history-word:x-y"]
  - ['^!\S*:([$^*0])$', "history-word:{1}"]
  - ['^!\S*:\d', "history-word:n"]
  - ['^!-\d', "history-event:!-n"]
  - ['^!\d', "history-event:!n"]
  - ['^!\?.', "history-event:!?string[?]"]
  - ["^![A-Za-z]", "history-event:!string"]
  - ["(?:^| )!!", "history-event:!!"]
  - ['^\^[^^ ]+\^', "history-event:^string1^string2^"]
  # Patterns, quotes and lists.
  - ['([?*+@!])\([^(]', "pattern:{1}(pattern-list)"]
  - ['(?:^|/)\*\*/|/\*\*$', "shopt-option:globstar"]
  - ['\[:[a-z]+:\]|^\[[!^]?\w[\w-]*\]', "pattern:[...]"]
  - ['^[\w./]*\*[\w./]+$|^[\w./]{2,}\*$', "pattern:*"]
  - ['\$''', "quoting:$'...'"]
  - ['\$".', 'quoting:$"..."']
  - ['\S ?(&&|\|\||\|&) ?\S', "control-operator:{1}"]
  - ['\S \| \S', "control-operator:|"]
  - ['\w ?&$', "control-operator:&"]
  - ['^\{ .*\}$', "reserved-word:{"]
  - ['^\( ?\w.*\)$', "compound-command:()"]
phrases:
  # Syntax
  Quoting: escape special characters, single versus double quotes, difference between quotes, quote a string, nested quotes, quotes inside quotes, when to quote, unexpected EOF looking for a matching quote
  'quoting:\': escape a character, line continuation, split a long command over multiple lines, break a long line, continue on the next line, escape a dollar sign, literal dollar or asterisk, backslash
  "quoting:'...'": literal string, single quote inside single quotes, escape a single quote, prevent expansion, raw string
  'quoting:"..."': variable inside a string, string interpolation, filename with spaces, preserve spaces, quote a variable, escape a double quote, file names containing spaces, path with spaces, argument with spaces, too many arguments, unary operator expected, keep newlines in a variable
  "quoting:$'...'": newline in a string, tab character, escape sequences, unicode character, literal newline
  'quoting:$"..."': translate messages, gettext, localization, i18n
  Comments: comment out a line, write a comment, multiline block comment
  "control-operator:|": pipe, pipe output to another command, send the output of one command as input to another, chain commands
  "control-operator:|&": pipe stderr, pipe both stdout and stderr, pipe errors
  "control-operator:&&": run a command only if the previous succeeded, logical and, chain commands on success, run second command if first succeeds, if with and, both conditions
  "control-operator:||": run a command only if the previous failed, logical or, fallback on failure, ignore an error, ignore the failure of a command, if with or, either condition, exit if a command fails
  "control-operator:;": multiple commands on one line, run commands in sequence, one after another, semicolon
  "control-operator:&": run a command in the background, run commands in parallel, concurrently, asynchronous, ampersand, background process, run two commands at the same time, simultaneously, without waiting, spawn or fork a process
  "control-operator:;&": case fall through, fallthrough
  "reserved-word:time": measure execution time, time a command, how long a command takes, benchmark, duration of a command
  "reserved-word:!": negate a condition, invert the exit status, if not, logical not
  "reserved-word:until": retry until a command succeeds, loop until, wait until a condition is true
  "reserved-word:while": while loop, infinite loop, loop forever, repeat while a condition is true, read a file line by line, loop over lines of a file, do while, while true, process each line of output, poll
  "reserved-word:for": for loop, foreach, loop over files in a directory, loop over a list of words, loop over arguments, repeat n times, C-style loop with a counter, count from 1 to 10, loop over a range of numbers, do something for each file, rename many files, count down, loop over characters of a string, loop backwards, nested loops, loop with an index
  "reserved-word:if": if else statement, else if, conditional, branch, check that a command succeeded, if then else
  "reserved-word:case": switch statement, switch case, match a string against multiple patterns, multiple choices, default case
  "reserved-word:select": menu, choose from a list of options, interactive menu, let the user pick a choice
  "reserved-word:[[": double brackets, string contains a substring, string starts with a prefix, string ends with a suffix, string matches a pattern, multiple conditions, combine conditions, single versus double square brackets, word appears in a string, find a substring in a string, check a variable matches a wildcard, and or in a condition
  "test-operator:=~": regex, match a regex, regular expression, check a string is a number, validate input
  "compound-command:((...))": compare numbers, arithmetic condition, double parentheses, increment a variable
  "compound-command:()": subshell, run in a subshell, change directory temporarily, parentheses
  "reserved-word:{": group commands, block of commands, curly braces, redirect multiple commands
  "reserved-word:coproc": two-way pipe, talk to a background process, bidirectional communication
  Shell Functions: define a function, call a function, pass arguments to a function, function parameters, return a value from a function, recursion, variable scope, write a function, function returns a string, call a function with arguments
  Shell Parameters: assign a variable, set a variable, concatenate strings, append to a string, append to a variable, pass by reference, use a variable, read a variable's value, spaces around the equals sign, boolean variable
  Positional Parameters: script arguments, command line arguments, first argument, pass arguments to a script, argv, nth argument, second argument, get an argument by its position, input parameters of a script
  "special-parameter:$@": all arguments, pass all arguments on, forward arguments to another command, loop over arguments, argument list
  "special-parameter:$*": all arguments as one string, join arguments
  "special-parameter:$#": number of arguments, count arguments, argc, how many arguments, check no arguments were given
  "special-parameter:$?": exit code, return code, exit status of the last command, check the last command failed, result of the previous command, error code, last command was successful, check a command worked, get the exit code
  "special-parameter:$-": current shell flags, which options are on
  "special-parameter:$$": pid of the current shell, process id of the script, own pid
  "special-parameter:$!": pid of the last background process, process id of a background job
  "special-parameter:$0": script name, name of the running script, program name
  # Expansions
  Shell Expansions: order of expansions
  "expansion:{a,b}": generate combinations, create multiple files or directories at once, curly braces list
  "expansion:{x..y}": range of numbers, sequence, seq, range with a step, range of letters, alphabet, numbers with leading zeros
  "expansion:~": home directory, tilde
  "expansion:${parameter}": indirect expansion, indirection, dynamic variable name, variable whose name is in another variable, variable variables, braces around a variable, bad substitution, variable followed by text
  "expansion:${parameter:-word}": default value, fallback when a variable is unset or empty, optional argument, default argument, use another value if missing
  "expansion:${parameter:=word}": assign a default value, set a variable if not already set
  "expansion:${parameter:?word}": required variable, required argument, fail if a variable is unset or empty, mandatory parameter
  "expansion:${parameter:+word}": alternate value, use a value only if a variable is set
  "expansion:${parameter:offset}": last characters of a string, remove the first character, arguments from the second on, last argument, rest of a string
  "expansion:${parameter:offset:length}": substring, substr, part of a string, slice a string, slice an array, first characters of a string, character at an index, remove the last character, truncate a string, middle of a string, subarray, range of array elements, nth character, left of a string
  "expansion:${!prefix*}": variables whose names start with a prefix
  "expansion:${!name[@]}": array keys, array indices, loop over keys of an associative array, loop over an array with index, loop over a dictionary or map, keys and values
  "expansion:${#parameter}": string length, count characters in a string, strlen, length of a variable, how long a string is
  "expansion:${parameter#word}": remove a prefix, remove from the beginning of a string, text after a delimiter, trim leading whitespace, remove leading characters, remove the start of a string, remove leading zeros, trim a string
  "expansion:${parameter##word}": basename, filename from a path, get the file extension, remove the directory from a path, text after the last slash
  "expansion:${parameter%word}": remove a suffix, remove the file extension, filename without extension, dirname, directory part of a path, remove a trailing slash, change a file extension, remove from the end of a string, remove trailing characters, remove a trailing newline, parent directory of a file
  "expansion:${parameter%%word}": text before a delimiter, first word of a string, trim trailing whitespace, remove everything after a character
  "expansion:${parameter/pattern/string}": replace a substring, search and replace in a string, replace text in a variable, replace the first occurrence, string substitution
  "expansion:${parameter//pattern/string}": replace all occurrences, remove characters from a string, remove spaces from a string, replace spaces with underscores, global replace, substitute every match, replace a character, remove a substring, remove quotes from a string, sed on a variable
  "expansion:${parameter^pattern}": capitalize the first letter, capitalise
  "expansion:${parameter^^pattern}": uppercase, convert a string to upper case, toupper, all caps, capital letters
  "expansion:${parameter,,pattern}": lowercase, convert a string to lower case, tolower
  "expansion:${parameter@Q}": quote a value for reuse, shell escape a string
  "expansion:$(command)": save the output of a command in a variable, capture output, backticks, result of a command as a string, read a whole file into a variable, use output as an argument, assign command output to a variable, nested commands, get the result of a function
  "expansion:$((expression))": math, maths, calculate, add numbers, sum, subtract, multiply, divide, do arithmetic, calculator, add two numbers, evaluate an expression, calculation with variables, average or percentage
  "expansion:<(list)": use the output of a command as a file, diff the output of two commands, compare two outputs, loop over the output of a command
  "expansion:>(list)": send output to multiple commands, tee to a process
  Word Splitting: split a string, split on a delimiter, split into words, spaces break my variable, tokenize
  Filename Expansion: glob, wildcard, list files matching a pattern, all files in a directory, count files in a directory, files with an extension
  Pattern Matching: wildcard, glob pattern, character class, match any character, asterisk
  "pattern:!(pattern-list)": all files except, exclude files from a glob, negate a pattern
  "pattern:@(pattern-list)": match one of multiple patterns, alternatives in a glob
  # Redirections
  "redirection:<": read input from a file, redirect stdin, feed a file to a command
  "redirection:>": write output to a file, redirect stdout, redirect stderr, save output to a file, overwrite a file, errors to a file, truncate a file, create an empty file, hide error messages, suppress errors, discard output, dev null, throw away output or errors, send errors to dev null, stdout and stderr to separate files, write a variable to a file, log to a file
  "redirection:>|": force overwriting despite noclobber
  "redirection:>>": append to a file, add a line to the end of a file, append output to a log
  "redirection:&>": redirect both stdout and stderr to a file, silence a command, hide all output, suppress output, quiet
  "redirection:&>>": append both stdout and stderr to a file
  "redirection:<<": heredoc, here doc, multiline string, multi-line text, write multiple lines to a file, EOF, heredoc without variable expansion
  "redirection:<<-": indented heredoc
  "redirection:<<<": herestring, pass a string as stdin, feed a variable to a command's input
  "redirection:>&": redirect stderr to stdout, print to stderr, write an error message, merge stderr and stdout, close a file descriptor, swap stdout and stderr, capture stderr, echo to standard error
  "special-file:/dev/tcp/host/port": network connection, open a socket, check a port is open, http request
  Redirections: ambiguous redirect, file descriptors, order of redirections, stdin stdout and stderr
  # Executing
  Command Search and Execution: command not found, how commands are looked up, precedence of functions and builtins
  Command Execution Environment: variable lost after a pipe or subshell, what a subshell inherits, variable empty after a while loop, changes do not persist, cd in a script has no effect
  Environment: environment variables, set a variable for one command only
  Exit Status: exit code, return code, meaning of exit code 127 or 126, success or failure, permission denied status
  Signals: ctrl-c, interrupt, SIGINT, SIGTERM, SIGHUP, hangup
  Shell Scripts: shebang, hashbang, run a script, make a script executable, write a script, interpreter line
  # Builtins
  "builtin::": do nothing, no-op, noop, placeholder, colon
  "builtin:.": dot command, source a file
  "builtin:source": include another script, import functions from a file, load a config file, reload bashrc, run a script in the current shell
  "builtin:break": exit a loop, leave a loop early, break out of nested loops
  "builtin:continue": skip an iteration, next iteration of a loop
  "builtin:cd": change directory, go to a directory, go back to the previous directory, go up to the parent directory
  "builtin:eval": run a string as a command, run a command stored in a variable, use a variable as a command, build a command dynamically
  "builtin:exec": replace the shell process, redirect all output of a script, open a file descriptor, log the whole script to a file
  "builtin:exit": stop a script, exit with an error code, end the script early
  "builtin:export": set an environment variable, pass a variable to child processes, make a variable available to subprocesses, global variable for other scripts
  "option:export -f": export a function, use a function in a child shell
  "builtin:getopts": parse command line options, parse arguments, flags, switches, option parsing, handle script options, named arguments, long options, optional flags
  "builtin:hash": forget cached command paths, rehash
  "builtin:pwd": current directory, working directory, where am I
  "option:pwd -P": resolve symlinks, real absolute path
  "builtin:readonly": constant, make a constant, immutable variable, read-only variable, const
  "builtin:return": exit a function, return a value from a function, leave a function early
  "builtin:shift": remove the first argument, consume arguments, next argument
  "builtin:test": square brackets, evaluate a condition
  "builtin:trap": cleanup on exit, run a command when the script exits, catch a signal, catch ctrl-c, signal handler, error handler, try catch finally, remove temporary files on exit, ignore a signal, handle errors, on error, atexit, graceful shutdown, run code before exiting, on interrupt
  "builtin:umask": default file permissions, permissions of new files
  "builtin:unset": remove a variable, clear a variable, remove an array element, remove a function, remove a key
  "builtin:alias": make a shortcut for a command, create an alias, list aliases, abbreviation
  "builtin:unalias": remove an alias
  "builtin:bind": keyboard shortcut, bind a key, list key bindings, hotkey
  "option:bind -x": bind a key to a shell command
  "builtin:caller": stack trace, backtrace, who called a function
  "builtin:command": bypass an alias or function, run the real command
  "option:command -v": check a command exists, check a program is installed, command is available
  "builtin:declare": variable type, variable attributes
  "option:declare -A": associative array, dictionary, dict, hash map, hashmap, hash table, key value pairs, map, lookup table
  "option:declare -a": declare an array, empty array
  "option:declare -i": integer variable
  "option:declare -n": nameref, reference to a variable, pointer, pass an array to a function, pass by reference
  "option:declare -g": global variable in a function
  "option:declare -p": dump a variable, inspect an array, list all variables
  "option:declare -f": show a function's definition, source code of a function
  "option:declare -F": list all functions, check a function exists
  "builtin:echo": print text, print a message, hello world, print a variable
  "option:echo -n": print without a newline, no trailing newline, print on the same line
  "option:echo -e": print a newline or tab, colored output, print in color, interpret backslash escapes
  "builtin:help": documentation of a builtin, usage
  "builtin:local": local variable, variable scope in a function, private variable
  "builtin:mapfile": read a file into an array, lines into an array, command output into an array
  "builtin:printf": format a string, formatted output, pad with zeros, leading zeros, align columns, format a number, decimal places, convert to hex, format the date and time, padding, round a number, escape a string for the shell, current date, print a table, repeat a character, fixed width, ascii code of a character, print each on its own line, print a float
  "option:printf -v": sprintf, format into a variable
  "builtin:read": user input, ask the user, read from stdin, read a file line by line, keyboard input, parse a csv line, split a line into fields, read a line, read multiple variables, read the first line of a file, read from a pipe
  "option:read -a": split a string into an array, split a string by a delimiter, comma separated list to array
  "option:read -p": prompt the user for input, ask a question, yes or no confirmation
  "option:read -s": read a password, hide typed input, secret input
  "option:read -n": read a single character, press any key, wait for a keypress, pause
  "option:read -t": input with a timeout
  "option:read -r": keep backslashes when reading
  "option:read -d": read null separated input, custom line delimiter
  "builtin:type": where a command is, path of a command, is it an alias or function or builtin, locate an executable
  "builtin:ulimit": resource limits, limit memory, too many open files, maximum open files, core dumps, stack size
  "builtin:set": shell options, strict mode
  "option:set -e": exit on error, stop the script when a command fails, fail fast, stop on the first error, strict mode, abort on failure, error handling
  "option:set -u": error on undefined variables, treat unset variables as errors, catch misspelt variables, unbound variable
  "option:set -x": debug a script, trace execution, print each command as it runs, debugging, debug mode, see what a script is doing, verbose, log commands, step through a script
  "option:set -n": check syntax without running, dry run, validate a script, lint, syntax error check
  "option:set -f": disable globbing, turn off wildcards
  "option:set -a": export all variables, load an env file
  "option:set -C": prevent overwriting files, protect files from redirection
  "option:set -H": disable history expansion, event not found, exclamation mark
  "option:set --": replace the arguments, set the positional parameters
  "set-option:pipefail": fail when any command in a pipe fails, pipeline errors
  "set-option:vi": vi mode, vim keys
  "set-option:ignoreeof": prevent ctrl-d from closing the shell
  "shopt-option:autocd": change directory without typing cd
  "shopt-option:cdspell": correct typos in directory names
  "shopt-option:dotglob": glob hidden files, include dotfiles in a wildcard, match hidden files
  "shopt-option:expand_aliases": use aliases in a script, alias not working in a script
  "shopt-option:extglob": extended globs
  "shopt-option:globstar": recursive glob, files in all subdirectories, double star, find files recursively
  "shopt-option:histappend": share history between terminals, keep history from multiple sessions
  "shopt-option:lastpipe": keep variables set in a pipeline, variable lost after a piped while loop
  "shopt-option:nocaseglob": case insensitive glob
  "shopt-option:nocasematch": case insensitive comparison, compare strings ignoring case, case insensitive match
  "shopt-option:nullglob": glob with no matches, no files match the wildcard, empty directory in a loop
  # Variables
  "variable:HOME": home directory
  "variable:IFS": field separator, delimiter, split a string on commas
  "variable:PATH": add a directory to the path, where programs are searched for
  "variable:PS1": change the prompt, primary prompt
  "variable:PS2": continuation prompt
  "variable:PS4": line numbers in debug output, trace prefix
  "variable:BASHPID": pid of a subshell
  "variable:BASH_REMATCH": regex capture groups, extract the match of a regex
  "variable:BASH_SOURCE": directory of the script, path of the current script, script location, check a script is sourced, which file is running, main guard
  "variable:BASH_VERSION": which version of bash, check the bash version
  "variable:COLUMNS": terminal width, terminal size
  "variable:LINES": terminal height
  "variable:EPOCHSECONDS": unix timestamp, current time, epoch
  "variable:EPOCHREALTIME": time in milliseconds, high resolution timestamp
  "variable:EUID": check running as root, am I root, current user id, current user, whoami, check for sudo or superuser
  "variable:FUNCNAME": name of the current function, call stack
  "variable:HISTCONTROL": ignore duplicates in history, keep a command out of history, duplicate history entries
  "variable:HISTFILE": where history is saved, history file location
  "variable:HISTIGNORE": exclude commands from history
  "variable:HISTSIZE": history size, unlimited history, remember more commands, increase history length
  "variable:HISTTIMEFORMAT": timestamps in history, date and time of history entries
  "variable:HOSTNAME": name of the machine, computer name
  "variable:LINENO": current line number
  "variable:OLDPWD": previous directory
  "variable:OSTYPE": detect the operating system, linux or mac, which os
  "variable:PIPESTATUS": exit code of each command in a pipe, exit status of the first command of a pipeline
  "variable:PPID": parent process id
  "variable:PROMPT_COMMAND": run a command before each prompt, prompt hook
  "variable:PROMPT_DIRTRIM": shorten the path in the prompt
  "variable:RANDOM": random number, generate a random integer, pick at random
  "variable:SECONDS": elapsed time, timer, how long the script has run, stopwatch
  "variable:TMOUT": log out when idle, inactivity timeout
  "variable:TMPDIR": temporary directory
  # Features
  "invocation-option:-c": run a command string, one-liner
  "invocation-option:--norc": start without bashrc, clean shell without configuration
  "invocation-option:--login": start a login shell
  Bash Startup Files: bashrc, bash_profile, profile, bashrc versus bash_profile, run a command at login, config file, login versus non-login shell, make a setting permanent, run at startup
  Is this Shell Interactive?: check the shell is interactive
  Bash Conditional Expressions: file tests, comparison operators, check file permissions
  "test-operator:-e": check a file exists, file does not exist, path exists, file is missing
  "test-operator:-f": check a file exists, is a regular file
  "test-operator:-d": check a directory exists, is a directory
  "test-operator:-L": is a symlink, check for a symbolic link
  "test-operator:-r": check a file is readable
  "test-operator:-w": check a file is writable
  "test-operator:-x": check a file is executable
  "test-operator:-s": check a file is empty, file is not empty
  "test-operator:-t": check stdin is a terminal, tty, check output is piped
  "test-operator:-nt": file is newer than another, compare modification times
  "test-operator:-ef": two paths are the same file, hard link
  "test-operator:-v": check a variable is set, variable is defined, variable exists, check a key exists in an array
  "test-operator:-z": check a string is empty, check a variable is empty, argument is missing or empty
  "test-operator:-n": string is not empty, variable is not empty
  "test-operator:==": compare strings, strings are equal, string equality, string comparison, compare two strings, compare two variables
  "test-operator:!=": strings are not equal, strings differ
  "test-operator:<": compare strings alphabetically
  "test-operator:-eq": compare numbers, numbers are equal, numeric comparison, compare two numbers, number is zero, integer expression expected
  "test-operator:-gt": greater than, number is bigger or larger, compare integers, at least, more than
  "test-operator:-lt": less than, number is smaller
  Shell Arithmetic: math operators, floating point, hexadecimal, octal, binary, convert between bases, value too great for base, operator precedence, bitwise operations, integer division
  "arithmetic-operator:id++": increment a variable, counter, add one
  "arithmetic-operator:id--": decrement a variable
  "arithmetic-operator:%": modulo, modulus, remainder, even or odd
  "arithmetic-operator:**": power, exponent
  "arithmetic-operator:?": ternary operator
  Aliases: alias with arguments, command shortcut
  Arrays: create an array, append to an array, add an element to an array, push, list of values, associative array, dictionary, remove an element from an array, copy an array, join two arrays, array contains a value, reverse an array, sort an array, list, two dimensional array, initialize an array, clear an array, pop the last element, remove a key from an associative array, check a value is in a list
  "expansion:${name[subscript]}": get an array element, last element of an array, first element of an array, index into an array
  "expansion:${name[@]}": loop over an array, all elements of an array, print an array, array values, go through each element of a list, pass an array as arguments
  "expansion:${name[*]}": join an array into a string, join array elements with a comma or delimiter
  "expansion:${#name[@]}": array length, number of elements in an array, count array items, check an array is empty, how many elements, size of a list
  "builtin:pushd": remember a directory and return later, save the current directory
  "builtin:popd": return to the saved directory
  Controlling the Prompt: change the prompt, prompt colors, colours in the prompt, show the directory or user or time in the prompt, git branch in the prompt
  The Restricted Shell: rbash, limit what a user can run, lock down a shell
  Bash POSIX Mode: portable scripts, sh compatibility
  Major Differences From The Bourne Shell: bash versus sh, bashisms
  # Jobs
  Job Control Basics: suspend a process, ctrl-z, pause a running program, job number, jobspec
  "builtin:bg": resume a stopped job in the background, move a running process to the background
  "builtin:fg": bring a job to the foreground, resume a suspended process
  "builtin:jobs": list background jobs, running background processes
  "builtin:kill": stop a process, send a signal, kill a background job, check a process is running
  "builtin:wait": wait for background jobs to finish, wait for a process, exit code of a background process, wait for parallel commands, wait until all children are done
  "option:wait -n": wait for any job, limit parallel jobs
  "builtin:disown": keep a job running after logout, nohup, detach a process, keep running after closing the terminal
  # Completion and history
  Programmable Completion: custom tab completion, autocomplete
  "builtin:complete": add tab completion for my command, autocomplete arguments
  "builtin:compgen": list all commands, generate completions
  A Programmable Completion Example: write a completion function, completion script
  "builtin:history": show command history, list previous commands, export history, history is not saved
  "option:history -c": clear the history
  "option:history -d": remove a command from history
  "option:history -a": save history immediately
  "builtin:fc": edit the last command in an editor, fix a command
  "readline-command:edit-and-execute-command": edit the command line in an editor
  Basic Installation: build bash from source, compile bash, install bash
