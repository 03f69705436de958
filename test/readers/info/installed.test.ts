import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readTextFile } from '../../../extractor/files/decode.ts';
import { loadManuals } from '../../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../../extractor/tree/diagnostics.ts';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { testWith } from '../../support/environment.ts';
import { lostWords } from './words.ts';

const INFOPATH = '/usr/share/info';

for (const name of ['coreutils', 'grep', 'sed', 'find']) {
  testWith(join(INFOPATH, `${name}.info.gz`))(
    `the installed ${name} manual has structure and loses no words`,
    async () => {
      const diagnostics = new Diagnostics();
      const [{ tree, entries, indices }] = await loadManuals([`info:${name}`], { diagnostics, env: { INFOPATH } });
      const files = readdirSync(INFOPATH).filter((file) => file.startsWith(`${name}.info`));
      const text = files.sort().map((file) => readTextFile(join(INFOPATH, file), { diagnostics }));
      expect(lostWords(text.join('\x1f\n'), tree)).toEqual([]);
      expect(diagnostics.all).toEqual([]);
      expect(selectAll(tree, 'paragraph').length).toBeGreaterThan(2 * selectAll(tree, 'example', 'code').length);
      expect(entries.filter(({ kind }) => kind === 'option').length).toBeGreaterThan(20);
      expect(indices.size).toBeGreaterThan(0);
    },
  );
}
