import { join } from 'node:path';
import { expect } from 'vitest';
import type { RunnableCheck } from '../../../extractor/checks/index.ts';
import { diffManuals } from '../../../extractor/editions/diff.ts';
import type { Manual } from '../../../extractor/link/manual.ts';
import { collectChecks } from '../../../extractor/pipeline/checks.ts';
import { loadManuals } from '../../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { verify } from '../../../extractor/verify/index.ts';
import { testWith } from '../../support/environment.ts';
import { corpusManuals } from '../../support/manuals.ts';
import { pairedWords, wordCount } from './likeness.ts';

const INFOPATH = '/usr/share/info';

async function bothReadings(name: string) {
  const [info] = await loadManuals([`info:${name}`], { diagnostics: new Diagnostics(), env: { INFOPATH } });
  const [texinfo] = await corpusManuals(`${name}@${info.edition}`);
  expect([texinfo.tree.meta.format, info.tree.meta.format]).toEqual(['texinfo', 'info']);
  return { texinfo, info };
}

const pagesOf = ({ pages }: Manual) => pages.map(({ path, title, parent }) => [path, title, parent?.path]);
/** Sorted, since Info keeps no order among the index terms of one line. */
const entriesOf = ({ entries }: Manual) =>
  entries.map(({ kind, name, page, anchor, aliases }) => [kind, name, page, anchor, ...aliases].join(' ')).sort();

function checksOf(manual: Manual) {
  const diagnostics = new Diagnostics();
  const checks = collectChecks([manual], { diagnostics });
  expect(diagnostics.all).toEqual([]);
  return new Map(checks.map((check) => [check.id, check]));
}

const workOf = ({ task, since, until, erratum, isVouchedFor }: RunnableCheck) =>
  JSON.stringify([task, since, until, erratum, isVouchedFor]);

/** The ids whose results differ. Checks that ask for the same work must end alike, so only the others are run. */
async function disagreements(...readings: Array<Map<string, RunnableCheck>>) {
  const ids = [...new Set(readings.flatMap((checks) => [...checks.keys()]))];
  const isShared = (id: string) => readings.every((checks) => checks.has(id));
  const unlike = ids.filter(
    (id) => isShared(id) && new Set(readings.map((checks) => workOf(checks.get(id) as RunnableCheck))).size > 1,
  );
  const reports = [];
  for (const checks of readings)
    reports.push(
      await verify(
        unlike.flatMap((id) => checks.get(id) ?? []),
        { omissions: false },
      ),
    );
  const [one, other] = reports;
  return [
    ...ids.filter((id) => !isShared(id)),
    ...unlike.filter((_, at) => one.results[at].status !== other.results[at].status),
  ];
}

for (const name of ['bash', 'readline', 'history']) {
  const test = testWith('corpus', join(INFOPATH, `${name}.info.gz`));
  let loading: ReturnType<typeof bothReadings> | undefined;
  const readings = () => (loading ??= bothReadings(name));

  test(`${name} has the same pages and entries from Info as from Texinfo`, async () => {
    const { texinfo, info } = await readings();
    expect(pagesOf(info)).toEqual(pagesOf(texinfo));
    expect(entriesOf(info)).toEqual(entriesOf(texinfo));
    expect(diffManuals(texinfo, info)).toMatchObject({ added: [], removed: [] });
  });

  test(`the words of ${name} stand in the same blocks and styles from Info as from Texinfo`, async () => {
    const { texinfo, info } = await readings();
    const pairs = pairedWords(texinfo, info);
    const agreement = (field: 'block' | 'style' | 'text') =>
      pairs.filter(({ expected, actual }) => expected[field] === actual[field]).length / pairs.length;
    expect(pairs.length).toBeGreaterThan(0.99 * wordCount(texinfo));
    expect(agreement('block')).toBeGreaterThan(0.999);
    expect(agreement('style')).toBeGreaterThan(0.995);
    // A metavariable in doubt stays in capitals, as Info prints it.
    const metavariables = pairs.filter(({ expected }) => expected.style === 'variable');
    const inCapitals = metavariables.filter(({ expected, actual }) => actual.text !== expected.text);
    expect(inCapitals.length).toBeLessThan(0.5 * metavariables.length);
    expect(agreement('text') + inCapitals.length / pairs.length).toBeGreaterThan(0.998);
  });

  test(`the checks of ${name} have the same ids and end alike from Info and from Texinfo`, async () => {
    const { texinfo, info } = await readings();
    expect(await disagreements(checksOf(texinfo), checksOf(info))).toEqual([]);
  });
}
