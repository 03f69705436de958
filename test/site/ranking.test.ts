import { expect, test } from 'vitest';
import { Finder } from '../../extractor/site/search/finder.ts';

const ENTRIES = [
  ...['read', 'readarray', 'read -r', 'read -s', 'HOME', 'home', '$?', '$if', '-f', 'os.path.join', 'str.join'].map(
    (name) => [name],
  ),
  ...['${parameter:-word}', '${parameter:offset}', '${parameter#word}', '${parameter##word}', '${#parameter}'].map(
    (name) => [name],
  ),
  ['yank-nth-arg', 'M-C-y'],
  ['exchange-point-and-mark', 'C-x C-x'],
].map(([name, ...aliases]) => [name, 0, 0, '', '', aliases]);

const NAMES = { entries: ENTRIES, topics: [], syntax: [], synonyms: [], passageCounts: [], wordFiles: 1 };
const finder = new Finder(async (path) => (path.endsWith('names.json') ? NAMES : []));
const namesFor = async (query: string) => (await finder.find(query, [{ folder: 'a' }])).hits.map(({ row }) => row[0]);

test.each([
  ['read', 'read'],
  ['home', 'home'],
  ['$HOME', 'HOME'],
  ['"${HOME}"', 'HOME'],
  ['${?}', '$?'],
  ['${x##*/}', '${parameter##word}'],
  ['${x#*/}', '${parameter#word}'],
  ['${#x}', '${#parameter}'],
  ['${1:-a}', '${parameter:-word}'],
  ['read -sr line', 'read -s'],
  ['[[ -f ]]', '-f'],
  ['Ctrl+Alt+Y', 'yank-nth-arg'],
  ['^X ^X', 'exchange-point-and-mark'],
  ['os.path.join()', 'os.path.join'],
  ['path.join', 'os.path.join'],
  ['point and mark', 'exchange-point-and-mark'],
])('%s finds %s first', async (query, name) => expect((await namesFor(query))[0]).toBe(name));

test('a name that starts with a dollar sign is no pattern for all expansions', async () => {
  expect(await namesFor('${var:-x}')).toEqual(['${parameter:-word}', '${parameter:offset}']);
});
