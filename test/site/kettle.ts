import { join } from 'node:path';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';

const ATTACK = '<script>window.attacked = 1</script><img src=x onerror="window.attacked = 1">';

const MANUAL = String.raw`\input texinfo
@settitle Kettle Manual
@copying
Copyright @copyright{} 2020 The Kettle Project.

Copy it as you please.
@end copying

@node Top
@top Kettle

@menu
* Commands::   What the kettle does.
* Settings::   How it does so.
* Safety::
* Index::
@end menu

@node Commands
@chapter Commands

@table @code
@item boil
@findex boil
@example
boil [-q] [@var{litres}]
@end example
Heats the water until it reaches @env{KETTLE_HEAT}.

@table @code
@item -q
Does not whistle.
@end table

@item pour
Empties the kettle. Run @code{boil} first, or boil it on the stove.

@example
$ echo poured
poured
$ echo "$KETTLE_HEAT" twice
 twice
@end example

@ifset NEW
@item descale
Takes the chalk off.
@end ifset
@ifclear NEW
@item whistle
Makes a noise.
@end ifclear

@item .
Reads a recipe.

@item :
Waits.

@ifclear NEW
@item simmer
Keeps the water warm.
@end ifclear
@end table

@node Settings
@chapter Settings
@cindex heat

@anchor{The heat}
@vtable @env
@item KETTLE_HEAT
@ifset NEW
How hot the water gets, in kelvins.
@end ifset
@ifclear NEW
How hot the water gets, in degrees.
@end ifclear
Press @kbd{C-b} to see it.@footnote{It is never above boiling.}
@end vtable

@ifset NEW
@table @code
@item simmer
Keeps the water warm.
@end table
@end ifset

@multitable @columnfractions .5 .5
@headitem Tea @tab A_very_long_heading_that_cannot_be_broken_anywhere_on_a_narrow_screen
@item green @tab 80
@end multitable

@deftypefun int kettle_fill (int @var{litres}, const char *@var{a_source_with_a_very_long_name_indeed})
Fills it. @xref{Commands}, and @code{a_name_that_is_much_longer_than_a_line_of_a_telephone_can_hold}.
@end deftypefun

@example
$ echo $((40 + 60)) is the heat at which water boils, unless the kitchen stands on a very high mountain
99 is the heat at which water boils, unless the kitchen stands on a very high mountain
@end example

@example
$ echo lukewarm
tepid
@end example

@node Safety
@chapter Safety ${ATTACK}
@cindex ${ATTACK}

Scalding ${ATTACK} hurts, @uref{javascript:window.attacked=1, so beware}.

@html
${ATTACK}
@end html

@example
$ echo '${ATTACK}'
nothing of the kind
@end example

@node Index
@unnumbered Index
@printindex cp
@bye
`;

const CONFIG = `name: kettle
source: kettle.texi
upstream:
  editions:
    - { edition: "1.0", release: kettle-1.0 }
    - { edition: "2.0", release: kettle-2.0 }
entries:
  - { kind: command, pages: [Commands] }
  - { kind: command, pages: [Settings], match: ^simmer }
  - { kind: option, within: command, name: "{parent} {0}" }
  - { kind: variable, pages: [Settings], match: "^[A-Z_]+" }
site:
  suggestions: [boil -q]
`;

const NOTES = `# Notes

Rooibos needs no [care](javascript:window.attacked=1).

${ATTACK}

![${'"'} onerror="window.attacked = 1](missing.png) ![far](https://pictures.invalid/far.png)

## Lists

- [x] Fill
- [ ] Boil

\`\`\`python
print("tea")  # a comment
\`\`\`
`;

/** A project with two editions of a Texinfo manual, whose checks have every status, and a Markdown one. */
export function kettleProject() {
  return scratch({
    'kettle/manual.yaml': CONFIG,
    'kettle/editions.json': JSON.stringify({
      formatVersion: 1,
      editions: [
        { edition: '1.0', adds: [] },
        { edition: '2.0', adds: ['command:descale'] },
      ],
    }),
    'kettle/checks/boil.md': '## Counting the litres\n\n```console entry="command:boil"\n$ echo $((1 + 1))\n2\n```\n',
    'kettle/errata.yaml':
      '- check: example/Settings/4eabee38\n  note: Water boils at 100.\n  actual: "...100 is ..."\n',
    'releases/kettle-1.0/kettle.texi': MANUAL,
    'releases/kettle-2.0/kettle.texi': MANUAL.replace('@settitle', '@set NEW\n@settitle'),
    'notes.md': NOTES,
  });
}

/** Builds the project with the command line, and gives the site's folder. */
export async function buildKettle(project: string, ...flags: string[]) {
  const out = scratch();
  const env = { TRUEMAN_SOURCES: join(project, 'releases') };
  const { status, stderr } = await runCli(['build', './kettle', 'notes.md', '--out', out, ...flags], {
    cwd: project,
    env,
  });
  if (status === 2) throw new Error(stderr);
  return join(out, 'site');
}
