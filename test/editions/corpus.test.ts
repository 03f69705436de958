import { expect } from 'vitest';
import { diffManuals } from '../../extractor/editions/diff.ts';
import { testWith } from '../support/environment.ts';
import { corpusManuals } from '../support/manuals.ts';

const ARRIVALS = [
  ['readline@6.2', 'readline@6.3', 'rl_executing_key', 'colored-stats'],
  ['readline@8.0', 'readline@8.1', 'rl_activate_mark'],
  ['readline@8.1', 'readline@8.2', 'active-region-start-color'],
  ['python-readline@2.7', 'python-readline@3.11', 'readline.append_history_file'],
  ['python-readline@2.5', 'python-readline@3.11', 'readline.append_history_file', 'readline.set_auto_history'],
];

for (const [old, current, ...names] of ARRIVALS) {
  testWith('corpus')(`from ${old} to ${current}, ${names.join(' and ')} arrived and no entry left`, async () => {
    const { added, removed } = diffManuals((await corpusManuals(old))[0], (await corpusManuals(current))[0]);
    expect(added.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    expect(removed.filter(({ kind }) => kind !== 'section')).toEqual([]);
  });
}
