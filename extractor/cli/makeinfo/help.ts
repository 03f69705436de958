import packageFile from '../../../package.json' with { type: 'json' };

/** `configure` scripts look for "GNU texinfo" and the last number of the first line. */
export const VERSION = `makeinfo of trueman (compatible with GNU texinfo) 7.2
trueman ${packageFile.version}
`;

export const HELP = `Usage: trueman makeinfo [OPTION]... FILE...

Convert Texinfo with the options of makeinfo 7.2. FILE may be -, standard input.

Formats:
      --info                   Info (the default)
      --plaintext              plain text, to standard output
      --html                   HTML, with a file for each node
      --no-headers             plain text in place of Info; HTML with no navigation

Output:
  -o, --output=DEST            a file, a folder, or - for standard output
      --no-split               write one file
  -E, --macro-expand=FILE      also write the source with its macros expanded
      --no-number-sections     leave out the sections' numbers
      --document-language=LL   as @documentlanguage

Input:
  -I DIR, -P DIR               look there for included files, last or first
  -D 'VAR [VALUE]', -U VAR     as @set and @clear
      --[no-]ifFORMAT          whether @ifFORMAT holds, such as --iftex
      --trace-includes         only list the files that are included

Problems:
  -F, --force                  write even after errors, and exit with 0
      --no-warn                print only errors
      --no-validate            let references name nodes that do not exist
  -e, --error-limit=N          print at most N errors (default: 100)

Info and plain text:
      --split-size=BYTES       the size of a part of an Info file (default: 300000)
  -f, --fill-column=N          the width of the text (default: 72)
  -p, --paragraph-indent=N     a number, none or asis
      --footnote-style=STYLE   end or separate
      --disable-encoding       spell accents, quotes and symbols in ASCII

HTML:
      --split=WHERE            chapter, section or node
      --[no-]node-files        a file for each anchor, which leads to its place
      --css-ref=URL            link to a style sheet
      --css-include=FILE       put a style sheet in each page

  -c VARIABLE=VALUE            set a customization variable, such as TOP_NODE_UP_URL
  -h, --help, -V, --version

Example:
  make info html MAKEINFO='trueman makeinfo'
`;
