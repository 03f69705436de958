import { join } from 'node:path';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';

const manual = (isNew: boolean) => `@settitle Urn
@node Top
@top Urn

@node Commands
@chapter Commands
@table @code
@item heat
${isNew ? 'Heats.\n@table @code\n@item -g\nGently.\n@end table' : 'Heats, with @code{-g} gently.'}
@item drain
${isNew ? 'Drains the urn; slowly.' : 'Drains an urn, slowly.'}
@example
$ echo this line is far too long for the width of a telephone, and it goes on
this ... on
$ false
[1]
@end example
@item fill
@example
fill @var{litres}
@end example
@item rinse
@itemize
@item Takes ${isNew ? 3 : 2} litres.
@end itemize
${isNew ? '@item polish\nShines.' : ''}
@end table

@node Care
@chapter Care
Run @code{fill} and @code{rinse}. @xref{Parts}.

@anchor{Parts}
@itemize
@item A tap.
@end itemize
`;

/** Builds a site of one manual in two editions, and gives its folder. */
export async function buildUrn(base: string) {
  const cwd = scratch({
    'manual.yaml': `name: urn
source: urn.texi
upstream:
  editions: [{ edition: "1.0", release: urn-1 }, { edition: "2.0", release: urn-2 }]
entries:
  - { kind: command, pages: [Commands] }
  - { kind: option, within: command, name: "{parent} {0}" }
`,
    'releases/urn-1/urn.texi': manual(false),
    'releases/urn-2/urn.texi': manual(true),
  });
  const env = { TRUEMAN_SOURCES: join(cwd, 'releases') };
  const { status, stderr } = await runCli(['build', '--no-verify', '--base', base, '--out', 'out'], { cwd, env });
  if (status !== 0) throw new Error(stderr);
  return join(cwd, 'out/site');
}
