import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { TRUEMAN } from '../support/cli.ts';
import { contentsOf, scratch, testWith } from '../support/environment.ts';

const PROJECT = {
  'configure.ac': 'AC_INIT([tea], [1.4])\nAM_INIT_AUTOMAKE([foreign])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
  'Makefile.am': `info_TEXINFOS = doc/tea.texi
AM_MAKEINFOFLAGS = -D 'LEAF green tea' --split-size=600
AM_MAKEINFOHTMLFLAGS = $(AM_MAKEINFOFLAGS) -c TOP_NODE_UP_URL=/manuals/
`,
  'examples/brew.sh': 'steep --minutes 3\n',
  'build/.keep': '',
  'doc/tea.texi': `\\input texinfo
@setfilename tea.info
@include version.texi
@settitle Tea @value{VERSION}
@dircategory Drinks
@direntry
* Tea: (tea).  Brew a pot.
@end direntry
@node Top
@top Tea
This is for version @value{VERSION}. ${'It fills the first part. '.repeat(20)}
@node Brewing
@chapter Brewing
Use @value{LEAF}.
@verbatiminclude ../examples/brew.sh
@bye
`,
};

testWith(
  'automake',
  'autoconf',
  'make',
  'install-info',
  'info',
)(
  'an Automake project makes and installs its manual with trueman as makeinfo',
  () => {
    const top = scratch(PROJECT);
    const run = (script: string) => execFileSync('sh', ['-ec', script], { cwd: top, encoding: 'utf8', stdio: 'pipe' });
    run('aclocal; automake --add-missing; autoconf; cd build; ../configure --prefix="$PWD/usr"');
    run(`make -C build info html install-info install-html MAKEINFO="${TRUEMAN.join(' ')} makeinfo"`);

    const installed = contentsOf(join(top, 'build/usr/share'));
    expect(Object.keys(installed).sort()).toEqual([
      'doc/tea/tea.html/Brewing.html',
      'doc/tea/tea.html/index.html',
      'info/dir',
      'info/tea.info',
      'info/tea.info-1',
      'info/tea.info-2',
    ]);
    expect(readFileSync(join(top, 'doc/tea.info'), 'utf8')).toMatch(/^This is tea.info, produced by trueman/);
    expect(installed['info/dir']).toMatch(/Drinks\n\* Tea: \(tea\)\./);
    expect(run('info -f build/usr/share/info/tea.info -n Brewing -o -')).toContain('Use green tea.\nsteep --minutes 3');
    expect(installed['doc/tea/tea.html/index.html']).toMatch(/href="\/manuals\/".*version 1\.4/s);
  },
  180_000,
);
