import { expect } from 'vitest';
import { stringify } from 'yaml';
import { scratch, testWith } from '../../support/environment.ts';
import { verifyFiles } from '../run.ts';

const HEADER = `
extern int brew (const char *, int);
extern void pour (char *);
extern int stir (int (*) (void));
extern unsigned long cups;
extern char *flavour;
extern int secret (void);
#define is_hot(degrees) ((degrees) > 60)
#define weigh(leaves) ((leaves) * 0.5)
`;

function library(definitions: string[], c: object = {}) {
  const checks = {
    c: { headers: ['tea.h'], flags: [`-I${scratch({ 'tea.h': HEADER })}`], package: 'libtea-dev', ...c },
  };
  const text = definitions.map((line) => `@${line}\nText.\n@end ${line.split(' ')[0]}\n`).join('\n');
  return {
    'manual.yaml': stringify({ source: 'tea.texi', domain: 'c', checks }),
    'tea.texi': `@node Top\n@top Tea\n\n${text}`,
    'claims.yaml': stringify({
      lists: { functions: { headers: true, match: '^extern int (?<name>brew|secret) ', documented: 'c-function' } },
      claims: { declared: { entries: ['c-function', 'c-variable'], says: '{name}', check: 'c-declaration' } },
    }),
  };
}

const findings = ({ results }) =>
  Object.fromEntries(results.map(({ entry, status, actual }) => [entry, actual ?? status]));

testWith('cc')('C declarations are compared with the headers', async () => {
  const report = await verifyFiles(
    library([
      'deftypefun int brew (const char *kind, int minutes)',
      'deftypefun int pour (char *cup)',
      'deftypefun int stir (int (*spoon) (void))',
      'deftypevar int cups',
      'deftypevar {char *} flavour',
      'deftypefun int is_hot (int degrees)',
      'deftypefun int weigh (int leaves)',
      'deftypefun int spill (void)',
      'deftypefun int escape (int a /* b)',
    ]),
  );
  expect(findings(report)).toEqual({
    brew: 'verified',
    pour: 'void pour (char *)',
    stir: 'verified',
    cups: 'unsigned long cups',
    flavour: 'verified',
    is_hot: 'verified',
    weigh: '#define weigh(leaves) ((leaves) * 0.5)',
    spill: 'not declared',
    escape: '',
  });
  expect(report.omissions).toMatchObject([{ kind: 'c-function', name: 'secret' }]);
});

testWith('cc')('a missing header or compiler is a skip that names the package', async () => {
  for (const [c, advice] of [
    [{ headers: ['no-such-tea.h'] }, 'install libtea-dev'],
    [{ compiler: 'no-such-cc' }, 'install no-such-cc'],
  ] as const) {
    const { results, diagnostics } = await verifyFiles(library(['deftypevar int cups'], c));
    expect(results).toMatchObject([{ status: 'skipped', reason: expect.stringContaining(advice) }]);
    expect(diagnostics).toEqual([]);
  }
});

testWith('python3')('Python objects must exist, and take as many arguments as shown', async () => {
  const signatures = [
    'textwrap.indent(text, prefix[, predicate])',
    "textwrap.fill(text, width=(70, ','), **options)",
    'textwrap.dedent(text, margin)',
    'textwrap.shorten(text)',
    'textwrap.unwrap(text)',
    'textwrap.TextWrapper.wrap(text)',
    'string.digits()',
    'no_such_module.brew()',
  ];
  const report = await verifyFiles({
    'manual.yaml': 'source: tea.rst\n',
    'tea.rst': `Tea\n===\n\n${signatures.map((signature) => `.. function:: ${signature}\n\n`).join('')}`,
    'claims.yaml': stringify({
      claims: { exists: { entries: 'py-function', says: '{name}', check: 'python-object' } },
    }),
  });
  expect(findings(report)).toEqual({
    'textwrap.indent': 'verified',
    'textwrap.fill': 'verified',
    'textwrap.dedent': 'dedent(text)',
    'textwrap.shorten': expect.stringMatching(/^shorten\(text, width/),
    'textwrap.unwrap': 'not defined',
    'textwrap.TextWrapper.wrap': 'verified',
    'string.digits': 'not callable',
    'no_such_module.brew': 'not defined',
  });
});
