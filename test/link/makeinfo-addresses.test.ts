import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { selectAll } from '../../extractor/tree/walk.ts';
import { CORPUS, scratch, testWith } from '../support/environment.ts';
import { corpusManuals } from '../support/manuals.ts';

function makeinfoAddresses(source) {
  const out = scratch();
  const includes = source.folders.flatMap((folder) => ['-I', folder]);
  execFileSync('makeinfo', ['--html', '--no-warn', '-c', 'NODE_FILES=0', ...includes, '-o', out, source.path]);
  const pages = readdirSync(out).filter((file) => file.endsWith('.html'));
  const anchors = pages.flatMap((page) =>
    [...readFileSync(join(out, page), 'utf8').matchAll(/ id="(index-[^"]*)"/g)].map(([, id]) => `${page}#${id}`),
  );
  return { pages, anchors };
}

const SPECS = ['bash@5.2', 'readline@8.2', join(CORPUS, 'texinfo/coreutils-9.1/coreutils.texi')];
for (const spec of SPECS) {
  testWith(spec.startsWith(CORPUS) ? 'corpus/texinfo' : 'corpus', 'makeinfo')(
    `${spec.split('/').at(-1)} has makeinfo's page names and index anchors`,
    async () => {
      const [manual] = await corpusManuals(spec);
      const theirs = makeinfoAddresses(manual.source);
      const anchors = new Set(
        manual.pages.flatMap(({ path, content }) =>
          selectAll(content, 'indexTerm').map(({ id }) => `${path}.html#${id}`),
        ),
      );
      expect(manual.pages.map(({ path }) => `${path}.html`).sort()).toEqual(theirs.pages.sort());
      expect(theirs.anchors.length).toBeGreaterThan(100);
      expect(theirs.anchors.filter((anchor) => !anchors.has(anchor))).toEqual([]);
    },
  );
}
