import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parseInventory } from '../../extractor/link/inventory/read.ts';
import { writeInventory } from '../../extractor/link/inventory/write.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { selectAll } from '../../extractor/tree/walk.ts';
import { contentsOf, ROOT, testWith } from '../support/environment.ts';
import { corpusManuals, manualFrom } from '../support/manuals.ts';

const HTML = '/usr/share/doc/python3.11/html';

function placesIn(inventory: Uint8Array) {
  return parseInventory(Buffer.from(inventory), 'https://docs.example/')
    .filter(({ type }) => /^(?:py:|c:(?!functionParam)|std:label|std:term)/.test(type))
    .map(({ type, name, destination }) => `${type} ${name} ${destination.url}`);
}

testWith(`${HTML}/objects.inv`)(
  "99% of the objects in Python's inventory are in ours, under the same name, page and anchor",
  async () => {
    const sources = Object.entries(contentsOf(join(HTML, '_sources')));
    const files = Object.fromEntries(sources.map(([name, text]) => [name, Buffer.from(text, 'latin1')]));
    // One page offers this file for download, and `_sources` holds only pages.
    files['includes/tzinfo_examples.py'] = Buffer.from('');
    const diagnostics = new Diagnostics();
    const config = readFileSync(join(ROOT, 'test/readers/rst/cpython/manual.yaml'));
    const manual = await manualFrom({ 'manual.yaml': config, ...files }, diagnostics);
    const ours = new Set(placesIn(writeInventory(manual)));
    const theirs = placesIn(readFileSync(join(HTML, 'objects.inv')));
    expect(theirs.length).toBeGreaterThan(12_000);
    expect(theirs.filter((place) => ours.has(place)).length / theirs.length).toBeGreaterThanOrEqual(0.99);
    expect(diagnostics.all.filter(({ code }) => code === 'reference-unresolved')).toEqual([]);
  },
  240_000,
);

testWith('corpus')("each C reference on Python's readline page leads to an entry that knows of it", async () => {
  const [python, ...libraries] = await corpusManuals('python-readline@3.11', 'readline@8.2', 'history@8.2');
  const entries = libraries.flatMap((library) => library.entries);
  const references = selectAll(python.tree, 'reference').filter(({ role }) => role?.startsWith('c:'));
  expect(references).toHaveLength(23);
  for (const { target, resolved } of references) {
    const { manual, page, anchor, referencedBy } = entries.find(({ name }) => name === target);
    expect(resolved).toMatchObject({ manual, page, anchor });
    expect(referencedBy).toContainEqual(
      expect.objectContaining({ manual: 'python-readline', page: 'library/readline' }),
    );
  }
});

for (const edition of ['2.5', '2.7', '3.11']) {
  testWith('corpus')(
    `python-readline ${edition} has its entries at Sphinx's addresses, and links to them`,
    async () => {
      const [{ entries, tree }] = await corpusManuals(`python-readline@${edition}`);
      expect(entries.find(({ name }) => name === 'readline.parse_and_bind')).toMatchObject({
        kind: 'py-function',
        page: 'library/readline',
        anchor: 'readline.parse_and_bind',
      });
      expect(selectAll(tree, 'reference').map(({ resolved }) => resolved?.anchor)).toContain('module-readline');
    },
  );
}
