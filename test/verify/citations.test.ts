import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics, link, read, verify } from '../../extractor/index.ts';
import { sentencesOf } from '../../extractor/link/sentences/index.ts';
import { sentenceCoverage } from '../../extractor/verify/coverage.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';

const TRUE = 'The command true always ends with a status of zero.';
const FALSE = 'The command false ends with a status of one, whatever it is given.';
const ADVICE = 'Tea goes well with this chapter.';
const REWORDED = FALSE.replace('one', 'two');
const TEXT = `${TRUE} ${FALSE} ${ADVICE}\n`;
const CONFIG = 'source: tea.md\nchecks: { trusted: true }\n';

async function idsOf(text, name = 'tea.md') {
  return [...sentencesOf(link(await read(name, { cwd: scratch({ [name]: text }) }))[0]).keys()];
}

const [trueId, falseId, adviceId] = await idsOf(TEXT);
const [rewordedId] = await idsOf(REWORDED);
const fence = (attributes, body = '$ false\n[1]') => `\`\`\`console ${attributes}\n${body}\n\`\`\`\n`;
const project = (files) => scratch({ 'manual.yaml': CONFIG, 'tea.md': TEXT, ...files });

async function run(cwd, source = '.', env = process.env) {
  const diagnostics = new Diagnostics();
  const [manual] = link(await read(source, { cwd, env, diagnostics }), { diagnostics });
  const { results } = await verify(manual, { cwd, diagnostics });
  const statuses = sentenceCoverage(manual, results).map(({ status }) => status);
  return { results, statuses, problems: diagnostics.all.filter(({ code }) => code !== 'sandbox-unavailable') };
}

test('a sentence has the status of its worst check, and a check that shows nothing leaves it unchecked', async () => {
  const statusWith = async (...fences) => (await run(project({ 'checks/a.md': fences.join('\n') }))).statuses[1];
  expect(await statusWith(fence(`says=${falseId}`))).toBe('checked');
  expect(await statusWith(fence(`says=${falseId}`), fence(`says=${falseId}`, '$ false\n[2]'))).toBe('failed');
  expect(await statusWith(fence(`says=${falseId} skip`))).toBe('unchecked');
  expect(await statusWith(fence(`says=${falseId}`, '$ true'))).toBe('unchecked');
});

test('coverage lists each sentence with its checks, and counts them', async () => {
  const cwd = project({
    'tea.md': `${TEXT}\n${fence('', '$ true; echo $?\n0')}`,
    'examples.yaml': `- { contains: "true", says: ${trueId} }`,
    'checks/a.md': `# Wrong\n\n${fence(`says=${falseId}`, '$ false\n[2]')}`,
    'errata.yaml': '- { check: addition/a/wrong, note: It is not so., actual: "[1]" }',
    'set-aside.yaml': `- { reason: no-behaviour, sentences: [${adviceId}] }`,
  });
  const { stdout, status } = await runCli(['coverage', '--reporter', 'json'], { cwd });
  const common = { manual: 'tea', page: 'index', file: 'tea.md', line: 1 };
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    sentences: [
      { ...common, id: trueId, text: TRUE, status: 'checked', checks: [expect.stringMatching(/^tea\/example\//)] },
      { ...common, id: falseId, text: FALSE, status: 'erratum', checks: ['tea/addition/a/wrong'] },
      { ...common, id: adviceId, text: ADVICE, status: 'set-aside', reason: 'no-behaviour', checks: [] },
    ],
  });
  expect((await runCli(['coverage'], { cwd })).stdout).toMatch(/^tea +1 +1 +0 +0 +1 +100%$/m);
  expect((await runCli(['test', '--reporter', 'errata'], { cwd })).stdout.split('\n\n')).toEqual([
    '1 fault found in the manual',
    '--- 1 ---',
    `tea.md:1\n> ${FALSE}`,
    'It is not so.',
    'By the manual, this should hold:',
    '    $ false\n    [2]',
    'Expected (-) and found (+):',
    '    -[2]\n    +[1]',
    expect.stringMatching(/^Seen in the manual of tea, on bash [\d.]+\.\n$/),
  ]);
  expect(await runCli(['coverage', '--page', 'Pots'], { cwd })).toMatchObject({ status: 2, stdout: '' });
});

test('a changed sentence fails the checks that cite it, until it is accepted', async () => {
  const checks = `${fence(`says=${trueId},${falseId}`)}\n${fence(`says=${trueId}`)}`.replaceAll('\n', '\r\n');
  const cwd = project({ 'tea.md': `${ADVICE}\n${TRUE}\n${REWORDED}\n`, 'checks/a.md': checks });
  const { results, statuses } = await run(cwd);
  expect(results.map(({ status }) => status)).toEqual(['failed', 'verified']);
  expect(results[0]).toMatchObject({ sentences: [trueId, rewordedId] });
  expect(results[0].reason).toContain(`at tea.md:3 now reads: "${REWORDED}"`);
  expect(statuses[2]).toBe('failed');

  expect(await runCli(['accept'], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining(REWORDED) });
  expect(readFileSync(join(cwd, 'checks/a.md'), 'utf8')).toBe(checks.replace(falseId, rewordedId));
  expect((await run(cwd)).statuses).toEqual(['unchecked', 'checked', 'checked']);
});

test('another sentence is not accepted in place of one that is gone', async () => {
  const checks = fence(`says=${falseId}`);
  const cwd = project({ 'tea.md': ADVICE, 'checks/a.md': checks });
  expect((await run(cwd)).results).toMatchObject([{ status: 'failed', reason: expect.stringContaining('is gone') }]);
  expect((await runCli(['accept'], { cwd })).status).toBe(1);
  expect(readFileSync(join(cwd, 'checks/a.md'), 'utf8')).toBe(checks);
});

test('a malformed id, a reason that is not in the list and a stale exemption are reported', async () => {
  const problemsWith = async (files) => (await run(project(files))).problems;
  expect(await problemsWith({ 'checks/a.md': fence('says=nice') })).toMatchObject([{ code: 'check-invalid', line: 1 }]);
  await expect(problemsWith({ 'set-aside.yaml': '- { reason: hard, pages: [index] }' })).rejects.toThrow('reason');
  await expect(problemsWith({ 'set-aside.yaml': '- { reason: beyond-sandbox, pages: [x] }' })).rejects.toThrow('note');
  expect(
    await problemsWith({ 'set-aside.yaml': `- { reason: no-behaviour, sentences: ${rewordedId} }` }),
  ).toMatchObject([{ code: 'set-aside-outdated' }]);
});

test('a claim cites the sentence that it read, and one that is listed as read cannot vanish unnoticed', async () => {
  const claims = (evidence) => `read: ${falseId}
claims:
  status:
    entries: page:index
    from: text
    match: command (?<program>\\w+) ends with a status of one
    says: "{program} fails"
    evidence: ${evidence}
    run: $program; echo $?
    expect: "1"
`;
  const cwd = project({ 'claims.yaml': claims('behaviour') });
  expect(await run(cwd)).toMatchObject({ results: [{ sentences: [falseId] }], statuses: { 1: 'checked' } });
  expect((await run(project({ 'claims.yaml': claims('existence') }))).statuses[1]).toBe('unchecked');
  writeFileSync(join(cwd, 'tea.md'), REWORDED);
  expect((await run(cwd)).problems).toContainEqual(
    expect.objectContaining({ code: 'citation-outdated', message: expect.stringContaining(REWORDED) }),
  );
});

test('only cited editions are held to a wording, and accepting one keeps that of the other', async () => {
  const editions = [1, 2, 3].map((each) => `{ edition: "${each}", release: tea-${each}, cited: ${each > 1} }`);
  const cwd = scratch({
    'manuals/tea/manual.yaml': `name: tea\n${CONFIG}upstream: { editions: [${editions}] }`,
    'manuals/tea/checks/a.md': fence(`page=index says=${falseId}`),
    'manuals/tea/checks/b.md': fence(`says=${adviceId}@2`, '$ false\n[2]'),
    'manuals/tea/errata.yaml': '- { check: addition/b/b, editions: [1, 2], note: No., actual: "[1]" }',
    'releases/tea-1/tea.md': TRUE,
    'releases/tea-2/tea.md': TEXT,
    'releases/tea-3/tea.md': REWORDED,
  });
  const env = { ...process.env, TRUEMAN_SOURCES: join(cwd, 'releases') };
  const statusIn = async (edition) => {
    const { results, problems } = await run(cwd, `tea@${edition}`, env);
    return [...results.map(({ status }) => status), ...problems].join(' ');
  };
  expect([await statusIn(1), await statusIn(2), await statusIn(3)]).toEqual(['verified', 'verified erratum', 'failed']);
  await runCli(['accept', 'tea@3'], { cwd, env });
  expect(readFileSync(join(cwd, 'manuals/tea/checks/a.md'), 'utf8')).toContain(`says=${falseId}@2,${rewordedId}@3\n`);
  expect([await statusIn(2), await statusIn(3)]).toEqual(['verified erratum', 'verified']);
});
