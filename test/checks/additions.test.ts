import { expect, test } from 'vitest';
import { coverageOf } from '../../extractor/verify/summary.ts';
import { fence, verifyFiles } from '../verify/run.ts';

const MANUAL = `@node Top\n@top Tea\n\n${['brew', 'pour'].map((name) => `@deffn Command ${name}\nDoes it.\n@end deffn\n\n`).join('')}`;
const ECHO = '$ echo a\na';

function withAdditions(text: string, config = '') {
  return verifyFiles({ 'manual.yaml': `source: tea.texi\n${config}`, 'tea.texi': MANUAL, 'checks/more.md': text });
}

test('an addition is named by its heading, and covers its entry only when it is verified', async () => {
  const report = await withAdditions(
    `## It brews\n\n${fence(ECHO, 'console entry=brew')}## It pours\n\n${fence('$ true', 'console entry=pour')}`,
  );
  expect(report.results).toMatchObject([
    {
      id: 'tea/addition/more/it-brews',
      kind: 'addition',
      entry: 'brew',
      file: 'checks/more.md',
      line: 3,
      status: 'verified',
    },
    { entry: 'pour', status: 'ran' },
  ]);
  expect(coverageOf([report.manual], report)).toMatchObject([
    { entries: 2, covered: 1, uncovered: [{ name: 'pour' }] },
  ]);
});

test.each([
  ['console entry=brwe', ECHO, /no entry "brwe"; the nearest is ".*brew"/],
  ['console page=Milk', ECHO, /no page "Milk"/],
  ['console title="Tea"', ECHO, /unknown attribute "title"/],
  ['console entyr=brew', ECHO, /unknown attribute "entyr"; did you mean "entry"\?/],
  ['console since=new', ECHO, /since is "new"/],
  ['console timeout=0', ECHO, /timeout is "0"/],
  ['console', 'echo a', /must start with "\$ "/],
  ['consle', ECHO, /no runner for consle/],
])('%s with %j is an error', async (info, text, message) => {
  const { diagnostics } = await withAdditions(`## A\n\n${fence(text, info)}`);
  expect(diagnostics).toMatchObject([{ severity: 'error', line: 3, message: expect.stringMatching(message) }]);
});

test('a glob that matches no file is an error', async () => {
  const { diagnostics } = await withAdditions('', 'checks: { additions: [chekcs/*.md] }\n');
  expect(diagnostics).toMatchObject([{ code: 'check-unbound' }]);
});

test("since and until skip by the shell's version", async () => {
  const { results } = await withAdditions(
    ['since=99', 'until=2.0', 'since=2 until=99'].map((range) => fence(ECHO, `console ${range}`)).join(''),
  );
  expect(results.map(({ status, reason }) => reason ?? status)).toEqual([
    expect.stringMatching(/^needs bash 99 or later, and this is \d/),
    expect.stringMatching(/^needs bash 2.0 or earlier/),
    'verified',
  ]);
});
