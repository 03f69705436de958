import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fitRange } from '../../extractor/verify/support/ranges.ts';
import { runCli } from '../support/cli.ts';
import { scratch, testWith } from '../support/environment.ts';

describe('fitRange', () => {
  const versions = ['3.2.48', '4.2.45', '4.4.19', '5.2.37', '5.3.9'];
  // A capital marks a version that the manual describes, and ? one of those that is not measured.
  test.each([
    ['nnyYY', {}, { since: '4.4' }],
    ['yyyYY', { since: '4.4' }, {}],
    ['nyyYY', { since: '5.2' }, { since: '4.2' }],
    ['nyyYY', { since: '4.0' }, { since: '4.0' }],
    ['nnyYY', { since: '4.0' }, { since: '4.4' }],
    ['yyyYn', {}, { until: '5.2' }],
    ['yyyYN', {}, {}],
    ['nnnNY', {}, { since: '5.2' }],
    ['nnnNY', { since: '5.3' }, { since: '5.3' }],
    ['ynyYY', {}, {}],
    ['ynyYY', { since: '5.2' }, { since: '4.4' }],
    ['nnn?Y', {}, { since: '5.2' }],
    ['nnnnn', { since: '4.0' }, { since: '4.0' }],
  ])('%s with %o gives %o', (letters, range, expected) => {
    const trials = [...letters].map((letter, index) => ({
      shell: `bash ${versions[index]}`,
      holds: letter === '?' ? undefined : /y/i.test(letter),
      isRequired: /[YN?]/.test(letter),
    }));
    expect(fitRange(range, trials)).toEqual(expected);
  });
});

const fence = (title: string, meta: string, command: string, output = 'yes') =>
  `# ${title}\n\n\`\`\`console${meta}\n$ ${command}\n${output}\n\`\`\`\n\n`;
const on = (versions: string) => `case $BASH_VERSION in ${versions}) echo yes;; *) echo no;; esac`;

/** Three versions of a shell: the real bash, with another number in BASH_VERSION. */
function project(additions: string, errata = '[]') {
  const numbers = ['1.0', '2.0', '3.0'];
  const cwd = scratch({
    'manual.yaml': 'name: tea\nsource: tea.md\nentries: [{ kind: command, sections: { Brew: [brew] } }]\n',
    'tea.md': '# Tea\n\n## Brew\n\nIt brews.\n',
    'checks/a.md': additions,
    'errata.yaml': errata,
    ...Object.fromEntries(numbers.map((each) => [`sh${each}`, `#!/bin/bash\nBASH_VERSION=${each}.7; . "$1"\n`])),
  });
  for (const each of numbers) chmodSync(join(cwd, `sh${each}`), 0o755);
  const shells = numbers.toReversed().flatMap((each) => ['--shell', `./sh${each}`]);
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  const letters = () =>
    Object.entries<string>(JSON.parse(read('support.json')).additions).map(([id, row]) => row.replace(/\S+/, id));
  return { cwd, shells, read, letters };
}

testWith('dash')(
  'measures, sets the ranges, and shows only what still holds',
  async () => {
    const { cwd, shells, read, letters } = project(
      fence('Late', ' entry=brew', on('2*|3*')) +
        fence('Always', ' since=3.0 entry=brew', 'echo yes') +
        fence('Wrong', ' entry=brew', on('1*')) +
        fence('Twin', ' until=1.0 entry=brew', on('1.*')) +
        fence('Skipped', ' needs=unheard-of-tool entry=brew', 'echo yes; :'),
      '- check: addition/a/wrong\n  note: >\n    It says no.\n  actual: "no"\n',
    );
    expect(await runCli(['support', ...shells, '--shell', 'dash'], { cwd })).toMatchObject({ status: 0 });
    expect(JSON.parse(read('support.json')).shells).toEqual(['bash 1.0.7', 'bash 2.0.7', 'bash 3.0.7', 'dash']);
    expect(letters()).toEqual(['a/always yyyy', 'a/late nyyn', 'a/twin ynnn', 'a/wrong yeee']);
    expect(read('checks/a.md')).toContain('```console since=2.0 entry=brew\n$ case');
    expect(read('checks/a.md')).toContain('```console entry=brew\n$ echo yes\n');
    expect(read('errata.yaml')).toBe(
      '- check: addition/a/wrong\n  since: "2.0"\n  note: >\n    It says no.\n  actual: "no"\n',
    );
    expect(await runCli(['test', ...shells], { cwd })).toMatchObject({ status: 0 });

    writeFileSync(join(cwd, 'checks/a.md'), read('checks/a.md').replace(on('1.*'), on('1.0*')));
    await runCli(['build', '--no-verify'], { cwd });
    const page = read('build/site/tea/index.html');
    expect(page).toContain('works:<br>bash <s>1.0</s> <b>2.0</b> <b>3.0</b> <s>dash</s></p>');
    expect(page).toContain('Examples <i>1.0</i> <b>2.0–3.0</b></summary>');
    expect(page).toContain('Where 2 added examples work:<br>bash <i>1.0</i> <b>2.0</b> <b>3.0</b> <i>dash</i></p>');
    expect(page.match(/Not measured/g)).toHaveLength(2);

    // The edited one and the skipped one.
    expect((await runCli(['support', '--shell', 'dash'], { cwd })).stderr).toMatch(/^tea on dash: 2 to run$/m);
    expect(letters()).toContain('a/twin ---n');
  },
  120_000,
);

test('hides neither a gap nor a failure on the newest version', { timeout: 60_000 }, async () => {
  const additions = fence('Gap', '', on('1*|3*')) + fence('Broken', '', on('1*|2*'));
  const { cwd, shells, read } = project(additions);
  const { status, stderr } = await runCli(['support', ...shells], { cwd });
  expect(stderr).toContain('a.md:3:1: error: this addition does not hold on bash 2.0.7, and holds before and after');
  expect(stderr).toContain('a.md:10:1: error: this addition does not hold on bash 3.0.7 [support-failure]');
  expect([status, read('checks/a.md')]).toEqual([1, additions]);

  writeFileSync(join(cwd, 'support.json'), read('support.json').replace(' yny', ' yn'));
  const damaged = await runCli(['support'], { cwd });
  expect(damaged.stderr).toMatch(/support.json:1:1: error: not a table of support: .*3 letters/);
});
