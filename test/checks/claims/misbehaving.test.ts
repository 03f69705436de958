import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { RunnableCheck } from '../../../extractor/checks/check.ts';
import { collectChecks } from '../../../extractor/pipeline/checks.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { verify } from '../../../extractor/verify/index.ts';
import { scratch, testWith } from '../../support/environment.ts';
import { corpusManuals } from '../../support/manuals.ts';
import { shortId, testOnBash } from './bundled.ts';

let collected: Promise<RunnableCheck[]> | undefined;

function bashChecks() {
  collected ??= corpusManuals('bash@5.2').then((manuals) => collectChecks(manuals, { diagnostics: new Diagnostics() }));
  return collected;
}

/** A shell that is bash but for these options, these commands before every script, or this init file. */
function wrapped({ options = '', before = '', inputrc = '' }) {
  const folder = scratch({
    start: `unset BASH_ENV\n${before}\n`,
    inputrc,
    shell: `#!/bin/sh\nBASH_ENV=\${0%/*}/start INPUTRC=\${0%/*}/inputrc exec bash ${options} "$@"\n`,
  });
  chmodSync(join(folder, 'shell'), 0o755);
  return join(folder, 'shell');
}

const refusing = (command: string, word: string) =>
  `${command}() { case " $* " in *" ${word} "*) echo "${command}: ${word}: invalid" >&2; return 2 ;; esac; builtin ${command} "$@"; }`;

/** The fault, the entry that it belies, and the kind of check that must notice. */
const FAULTS = [
  ['lacks a builtin', { before: 'enable -n umask' }, 'builtin:umask', 'claim'],
  ['refuses an option', { before: refusing('read', '-N') }, 'option:read -N', 'claim'],
  ['lacks a shopt option', { before: refusing('shopt', 'globstar') }, 'shopt-option:globstar', 'claim'],
  ['lacks a set option', { before: refusing('set', 'pipefail') }, 'set-option:pipefail', 'claim'],
  ['lacks an operator of test', { before: refusing('test', '-nt') }, 'test-operator:-nt', 'claim'],
  ['has an option on that should be off', { options: '-O dotglob' }, 'shopt-option:dotglob', 'claim'],
  ['has an option off that should be on', { options: '+O sourcepath' }, 'shopt-option:sourcepath', 'claim'],
  ['does not set a variable', { before: 'unset RANDOM' }, 'variable:RANDOM', 'claim'],
  ['does not expand braces', { options: '+B' }, 'expansion:{a,b}', 'addition'],
  [
    'does not decode escapes in echo',
    { before: 'echo() { [ "$1" != -e ] || shift; builtin echo "$@"; }' },
    'option:echo -e',
    'addition',
  ],
  ['ignores case in patterns', { options: '-O nocasematch' }, 'shopt-option:globasciiranges', 'addition'],
  ['fails a pipeline at any command', { options: '-o pipefail' }, 'control-operator:|', 'addition'],
  ['always reads raw', { before: 'read() { builtin read -r "$@"; }' }, 'option:read -r', 'addition'],
  ['takes a quoted regular expression as one', { options: '-O compat31' }, 'test-operator:=~', 'addition'],
  ['does not split words', { before: 'IFS=' }, 'quoting:"..."', 'addition'],
] as const;

for (const [fault, wrapping, selector, kind] of FAULTS) {
  testOnBash(`a bash that ${fault} fails, and a sound one does not`, async () => {
    const checks = (await bashChecks()).filter(
      (check) => check.kind === kind && `${check.entry?.kind}:${check.entry?.name}` === selector,
    );
    const [faulty, sound] = [wrapped(wrapping), wrapped({})];
    const { results } = await verify(checks, { shells: [faulty, sound], omissions: false });
    const statusesOn = (command: string) =>
      new Set(results.filter(({ shell, testsShell }) => shell === command && testsShell).map(({ status }) => status));
    expect(statusesOn(faulty)).toContain('failed');
    expect(statusesOn(sound)).toEqual(new Set(['verified']));
  });
}

testOnBash('a bash with another key and another default for Readline fails those claims only', async () => {
  const rules = /^(?:key|unbound|command|setting|setting-default)\//;
  const checks = (await bashChecks()).filter((check) => rules.test(shortId(check)));
  const shell = wrapped({ inputrc: 'set bell-style none\n"\\C-a": end-of-line\n' });
  const { results } = await verify(checks, { shells: [shell], omissions: false });
  expect(
    results
      .filter(({ status }) => status === 'failed')
      .map(shortId)
      .sort(),
  ).toEqual(['key/beginning-of-line', 'setting-default/bell-style']);
});

testOnBash('a shell that accepts any name has none of them verified', async () => {
  const rules = /^(?:set-option|completion-option|completion-action|test-operator|option\/read )/;
  const checks = (await bashChecks()).filter((check) => rules.test(shortId(check)));
  const shell = wrapped({ before: 'set() { :; }; complete() { :; }; test() { :; }; read() { echo %; }' });
  const { results } = await verify(checks, { shells: [shell], omissions: false });
  expect(new Set(results.map(({ status }) => status))).toEqual(new Set(['skipped']));
});

testWith('corpus', 'dash')('a shell gains nothing by giving an old version, or from the synopses', async () => {
  const ids = ['builtin/shopt', 'shopt-off/dotglob', 'synopsis/read'];
  const checks = (await bashChecks()).filter((check) => ids.includes(shortId(check)));
  const braces = (await bashChecks()).filter(({ kind, entry }) => kind === 'addition' && entry?.name === '{a,b}');
  const { results } = await verify([...checks, braces[0]], { shells: ['BASH_VERSION=3.2.57 dash'], omissions: false });
  expect(results.map(({ status }) => status)).toEqual(['failed', 'skipped', 'failed', 'failed']);
});

testWith('corpus', 'dash')('dash is held to the manual: what POSIX has is verified, and the rest fails', async () => {
  const ids = [
    'builtin/cd',
    'builtin/shopt',
    'option/read -r',
    'option/read -N',
    'reserved-word/if',
    'reserved-word/[[',
  ];
  const checks = (await bashChecks()).filter((check) => ids.includes(shortId(check)));
  const { results, omissions } = await verify(checks, { shells: ['dash'] });
  const statuses = ids.map((id) => results.find((result) => shortId(result) === id)?.status);
  expect(statuses).toEqual(['verified', 'failed', 'verified', 'failed', 'verified', 'failed']);
  expect(omissions).toEqual([]);
});
