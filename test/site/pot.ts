import { sentencesOf } from '../../extractor/link/sentences/index.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';

const MANUAL = `@settitle Pot
@node Top
@top Pot

@menu
* Commands::
* Brewing::
@end menu

@node Commands
@chapter Commands

@table @code
@item echo
Prints its words. It ends the line.

@item true
Does nothing.
@end table

@node Brewing
@chapter Brewing

Sums are exact.@footnote{Mostly.} @emph{Tea is nice. Nothing is known of it.} Counting with @code{echo} starts at 1.

A cup is greeted like this:

@example
echo "hello $cup"
@end example

@noindent
and so is a mug.

Two and two make five. Division <b>rounds</b> up.

@multitable @columnfractions .5 .5
@item Products @tab They are exact too.
@end multitable

@abbr{The last words. Are these, sic}.
`;

const FILES = {
  'manual.yaml': `name: pot
source: pot.texi
entries: [{ kind: command, pages: [Commands] }]
man: { pages: [{ each: [command], name: 'pot-{name}' }] }
`,
  'pot.texi': MANUAL,
  'claims.yaml': `claims:
  known: { entries: command, says: "{name} is a command", run: 'type "$name" > /dev/null' }
  idle: { entries: command, from: text, match: Does nothing, says: "{name} prints nothing", evidence: behaviour, run: '"$name" 2>&1; echo end', expect: end }
`,
  'errata.yaml': '- { check: addition/pot/five, note: They make four., actual: "...4..." }\n',
};

/** A project whose manual's sentences have every status. */
export async function potProject() {
  const sentences = [...sentencesOf(await manualFrom(FILES)).values()];
  const id = (start: string) => sentences.find(({ text }) => text.startsWith(start))?.id;
  const addition = (title: string, attributes: string, sum: string, shown: number) =>
    `## ${title}\n\n\`\`\`console ${attributes}\n$ echo $((${sum}))\n${shown}\n\`\`\`\n`;
  return scratch({
    ...FILES,
    'checks/pot.md': [
      addition('Too new', 'entry=echo since=99', '0', 0),
      addition('First', `entry=echo says=${id('Prints')}`, '1', 1),
      addition('Second', 'entry=echo', '2', 2),
      addition('Third', `entry=echo says=${id('Counting')}`, '3', 3),
      addition('Sums', `says=${id('Sums')}`, '2 + 3', 5),
      addition('Greeting', `says=${id('A cup')}`, '6', 6),
      addition('Products', `says=${id('They are')}`, '2 * 4', 8),
      addition('Five', `says=${id('Two and')}`, '2 + 2', 5),
      addition('Rounding', `says=${id('Division')}`, '3 / 2', 2),
    ].join('\n'),
    'examples.yaml': `- { contains: hello, setup: cup=china, output: hello china, says: ${id('A cup')} }\n`,
    'set-aside.yaml': `- { reason: no-behaviour, sentences: ${id('Tea is')} }\n`,
  });
}

/** Gives the output folder. */
export async function buildPot(...flags: string[]) {
  const project = await potProject();
  const out = scratch();
  const { status, stderr } = await runCli(['build', '--out', out, ...flags], { cwd: project });
  if (status === 2) throw new Error(stderr);
  return out;
}
