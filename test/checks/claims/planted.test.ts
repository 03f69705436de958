import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { collectChecks } from '../../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { verify } from '../../../extractor/verify/index.ts';
import { CORPUS, contentsOf, ROOT, scratch, testWith } from '../../support/environment.ts';
import { shortId, testOnBash, testOnReadline } from './bundled.ts';

/** Where in the manual, what to put there, and the claims that must then fail. */
type Plant = [place: RegExp, replacement: string, ...caught: string[]];

const literally = (text: string) => text.replace(/[^\w ]/g, '\\$&');

function itemBefore(term: string, text: string, ...caught: string[]): Plant {
  return [
    new RegExp(`^@item ${literally(term)}(?=\\s)`, 'm'),
    `@item ${text.replaceAll('$', '$$$$')}\n\n$&`,
    ...caught,
  ];
}

function sentenceIn(term: string, sentence: string, ...caught: string[]): Plant {
  return [new RegExp(`^@item ${literally(term)}\n(?:@.index .*\n)*`, 'm'), `$&${sentence}\n\n`, ...caught];
}

const BASH: Plant[] = [
  itemBefore('umask', 'brew\nMakes tea.', 'builtin/brew'),
  [/^umask \[-p\]/m, 'umask [-p', 'synopsis/umask'],
  [/^wait \[-/m, '$&-', 'synopsis-long-option/wait'],
  [/^read \[-ers/m, '$&Z', 'option/read -Z'],
  [/^echo \[-neE/m, '$&z', 'echo-option/echo -z'],
  itemBefore('until', 'unless\nThe opposite of a test.', 'reserved-word/unless'),
  itemBefore('--noediting', '--teapot\nBrews.', 'invocation-option/--teapot'),
  [/(?<=^bash \[long-opt\] \[-ir)/m, 'Y', 'invocation-letter/Invoking Bash/Y'],
  itemBefore('pipefail', 'teapot\nBrews.', 'set-option/teapot'),
  [/(?<=^@item braceexpand\n.*)-B/m, '-C', 'set-letter/braceexpand'],
  [/(?<=^@item noexec\n.*)-n/m, '-u', 'set-letter/noexec'],
  sentenceIn('nounset', 'This option is on by default.', 'set-default/nounset'),
  itemBefore('globstar', 'globtea\nBrews.', 'shopt-option/globtea', 'shopt-off/globtea'),
  sentenceIn('nullglob', 'It is enabled by default.', 'shopt-on/nullglob'),
  [/(?<=^@item sourcepath\n(?:.+\n)*).*by default\.\n/m, '', 'shopt-off/sourcepath'],
  itemBefore('nospace', 'notea\nBrews nothing.', 'completion-option/notea'),
  itemBefore('arrayvar', 'teas\nNames of teas.', 'completion-action/teas'),
  sentenceIn('hostname', 'It can also be specified as @option{-u}.', 'completion-letter/hostname'),
  itemBefore('-S @var{file}', '-Y @var{file}\nTrue of tea.', 'test-operator/-Y'),
  itemBefore('**', '<=>\nthree-way comparison', 'arithmetic-operator/<=>'),
  itemBefore('Q', 'Z\nSleeps.', 'transformation/${parameter@Z}'),
  itemBefore('\\j', '\\y\nThe year.', 'prompt-escape/\\y'),
  itemBefore('\\a', '\\z\nform feed', 'escape/\\z'),
  [/^@item r\n(?=Remove)/m, '@item z\nSleeps.\n\n$&', 'history-modifier/z'],
  itemBefore('PPID', 'TEA\nSet by the shell to a kind of tea.', 'variable/TEA'),
  itemBefore('PPID', 'COMP_TEA\nIt is available only in completion.', 'interactive-variable/COMP_TEA'),
  sentenceIn('PWD', 'An array variable of folders.', 'array/PWD'),
  sentenceIn('OLDPWD', 'This variable is readonly.', 'readonly/OLDPWD'),
  sentenceIn('REPLY', 'Assignments to this variable are ignored.', 'assignment-ignored/REPLY'),
  [/(?<=^@item PS2\n.*@samp\{)>/m, '>>', 'variable-default/PS2'],
];

const EDITING: Plant[] = [
  itemBefore('yank-pop', 'yank-tea ()\nYanks tea.', 'command/yank-tea', 'unbound/yank-tea'),
  [/^@item yank-pop \(M-y\)/m, '@item yank-pop (M-z)', 'key/yank-pop'],
  [/^@item yank \(C-y\)/m, '@item yank ()', 'unbound/yank'],
  itemBefore('visible-stats', 'visible-tea\nShows tea.', 'setting/visible-tea'),
  [/(?<=^@item completion-query-items\n(?:.+\n)*.*)100/m, '99', 'setting-default/completion-query-items'],
];

const READLINE: Plant[] = [
  [/^@item emacs-editing-mode \(C-e\)/m, '@item emacs-editing-mode (C-a)', 'vi-key/emacs-editing-mode'],
  [/^@deftypevar int rl_point/m, '@deftypevar long rl_point', 'declaration/rl_point'],
  [/(?<=^@deftypefun int rl_bind_key \()int/m, 'char', 'declaration/rl_bind_key'],
  [/(?<=^@deftypefun )int(?= _rl_digit_p)/m, 'double', 'declaration/_rl_digit_p'],
];

const HISTORY: Plant[] = [[/(?<=^@deftypefun void )using_history/m, 'use_history', 'declaration/use_history']];

const PYTHON: Plant[] = [
  [/get_begidx\(\)/, 'get_begin_index()', 'object/readline.get_begin_index'],
  [/get_history_item\(index/, '$&, default', 'object/readline.get_history_item'],
];

async function checkCopy(spec: string, release: string, plants: Plant[]) {
  const names = Object.keys(contentsOf(join(CORPUS, release)));
  const texts = names.map((name) => readFileSync(join(CORPUS, release, name), 'latin1'));
  for (const [place, replacement] of plants) {
    expect(
      texts.some((text) => place.test(text)),
      `no place for ${place}`,
    ).toBe(true);
    for (const [index, text] of texts.entries()) texts[index] = text.replace(place, replacement);
  }
  const copy = scratch(
    Object.fromEntries(names.map((name, index) => [join(release, name), Buffer.from(texts[index], 'latin1')])),
  );
  const env = { TRUEMAN_SOURCES: copy, TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: scratch() };
  const diagnostics = new Diagnostics();
  const checks = collectChecks(await loadManuals([spec], { diagnostics, cwd: ROOT, env }), { diagnostics });
  return verify(checks.filter(({ kind }) => kind === 'claim'));
}

/** Exactly the planted errors fail, and there is one for every rule that the manual has. */
async function expectCaught(spec: string, release: string, plants: Plant[]) {
  const { results, omissions = [] } = await checkCopy(spec, release, plants);
  const planted = plants.flatMap(([, , ...caught]) => caught);
  expect(
    results
      .filter(({ status }) => status === 'failed')
      .map(shortId)
      .sort(),
  ).toEqual(planted.sort());
  const rulesOf = (ids: string[]) => new Set(ids.map((id) => id.split('/')[0]));
  expect(rulesOf(planted)).toEqual(rulesOf(results.map(shortId)));
  return omissions.map(({ kind, name }) => `${kind}:${name}`);
}

testOnBash('an error of each kind in the bash manual is caught, and so is a lost entry', async () => {
  const lost: Plant[] = [
    [/^@item extglob\n/m, ''],
    [/^@item SHLVL\n/m, ''],
    [/(?<=^jobs \[-l)n(.*)/m, '$1'],
    [/^@item -n\n(?=Display information only)/m, ''],
  ];
  const omissions = await expectCaught('bash@5.2', 'bash-5.2', [...BASH, ...EDITING, ...lost]);
  expect(omissions).toEqual(expect.arrayContaining(['shopt-option:extglob', 'variable:SHLVL', 'option:jobs -n']));
});

testOnReadline('an error of each kind in the readline manual is caught', async () => {
  expect(await expectCaught('readline@8.2', 'bash-5.2', [...READLINE, ...EDITING])).toContain(
    'c-variable:rl_undo_list',
  );
});

testOnReadline('a wrong name in the history manual is caught, and the right one reported as omitted', async () => {
  expect(await expectCaught('history@8.2', 'bash-5.2', HISTORY)).toContain('c-function:using_history');
});

testWith('corpus', '/usr/lib/python3.11')("a wrong name or signature in Python's manual is caught", async () => {
  expect(await expectCaught('python-readline@3.11', 'Python-3.11', PYTHON)).toContain(
    'py-function:readline.get_begidx',
  );
});
