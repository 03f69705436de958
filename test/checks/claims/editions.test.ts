import { expect } from 'vitest';
import { collectClaims } from '../../../extractor/checks/claims/index.ts';
import { collectChecks } from '../../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { verify } from '../../../extractor/verify/index.ts';
import { ROOT, scratch, testWith } from '../../support/environment.ts';
import { corpusManuals } from '../../support/manuals.ts';
import { testOnBash, testOnReadline } from './bundled.ts';

/** Editions share most of their claims, and a probe that has passed on this machine need not run again. */
const passed = new Set<string>();
const memory = new Map();
const probeOf = ({ manual, task }) => JSON.stringify([manual, task.probe]);

async function claimsAndErrata(...specs: string[]) {
  const diagnostics = new Diagnostics();
  const checks = collectChecks(await corpusManuals(...specs), { diagnostics });
  const claims = checks.filter(({ kind }) => kind === 'claim');
  const wanted = checks.filter((check) => check.erratum || (check.kind === 'claim' && !passed.has(probeOf(check))));
  const { results } = await verify(wanted, {
    omissions: false,
    memory,
    onFinding: (check, { status }) => status === 'verified' && passed.add(probeOf(check)),
  });
  const having = (status: string) => results.filter((result) => result.status === status);
  expect(diagnostics.all).toEqual([]);
  expect(having('failed')).toEqual([]);
  const verified = claims.filter((claim) => passed.has(probeOf(claim)));
  return { verified, errata: having('erratum').map(({ title }) => title), skipped: having('skipped') };
}

const KEYS = ['prefix-meta is a bindable command', 'delete-horizontal-space has no key'];
const CD = 'The brackets in the synopsis of cd pair up';
const SET = expect.stringMatching(/^set accepts --abef/);
const FIND = expect.stringMatching(/^find \. -depth 1/);
const REGEX = expect.stringMatching(/^\[\[ \$line =~/);

for (const [edition, errata] of [
  ['4.2', [...KEYS, SET]],
  ['4.3', [...KEYS, SET, CD, FIND]],
  ['4.4', [...KEYS, SET, CD, FIND]],
  ['5.0', [...KEYS, SET, CD, FIND, REGEX]],
  ['5.1', [...KEYS, SET, CD]],
  ['5.2', [...KEYS, CD]],
] as const) {
  testOnBash(`the claims of bash ${edition} hold, but for its errata`, async () => {
    const found = await claimsAndErrata(`bash@${edition}`);
    expect(found.verified.length).toBeGreaterThan(900);
    // The examples of find are skipped where it is not GNU's.
    const expected = errata.filter(
      (each) => each !== FIND || !found.skipped.some(({ reason }) => reason?.includes('GNU find')),
    );
    expect(found.errata).toEqual(expect.arrayContaining(expected));
  });
}

testOnBash('what is new in bash 5.3 is skipped with that reason', async () => {
  const { skipped } = await claimsAndErrata('bash@5.3');
  expect(skipped.find(({ entry }) => entry === 'read -E')?.reason).toMatch(/^needs bash 5\.3 or later/);
});

for (const edition of ['6.2', '6.3', '7.0', '8.0', '8.1', '8.2', '8.3']) {
  testOnReadline(`the claims of readline and history ${edition} hold, but for their errata`, async () => {
    const { verified, errata } = await claimsAndErrata(`readline@${edition}`, `history@${edition}`);
    expect(verified.length).toBeGreaterThan(400);
    const declarations = ['rl_push_macro_input', ...(edition >= '7' ? ['rl_readline_state'] : [])];
    expect(errata).toEqual(
      expect.arrayContaining([...KEYS, ...declarations.map((name) => `The header declares ${name} as shown`)]),
    );
  });
}

testWith('corpus', '/usr/share/info/bash.info.gz')(
  'the installed Info file makes the same claims as its source',
  async () => {
    const diagnostics = new Diagnostics();
    const env = { TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: scratch() };
    const [installed] = await loadManuals(['bash'], { diagnostics, cwd: ROOT, env });
    const [source] = await corpusManuals(`bash@${installed.edition}`);
    const claimsOf = (manual) =>
      collectClaims(manual, diagnostics)
        .claims.map(({ id, title }) => `${id}: ${title}`)
        .sort();
    expect(installed.source.path).toMatch(/\.info/);
    expect(claimsOf(installed)).toEqual(claimsOf(source));
  },
);
