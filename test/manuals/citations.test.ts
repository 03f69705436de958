import { expect } from 'vitest';
import { collectManual } from '../../extractor/checks/index.ts';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { RUNNERS } from '../../extractor/verify/programs/index.ts';
import { CORPUS, ROOT, testWith } from '../support/environment.ts';

// The other tests of the manuals read only the edition that goes with this machine's bash.
for (const spec of ['bash@5.2', 'bash@5.3', 'readline@8.2', 'readline@8.3', 'history@8.2', 'history@8.3']) {
  testWith('corpus')(`no sentence that is cited in ${spec} has changed, or can change unnoticed`, async () => {
    const diagnostics = new Diagnostics();
    const env = { ...process.env, TRUEMAN_SOURCES: process.env.TRUEMAN_SOURCES ?? CORPUS };
    const [manual] = await loadManuals([spec], { cwd: ROOT, env, diagnostics });
    const { checks, citations } = collectManual(manual, { runners: RUNNERS, diagnostics });
    const outdated = citations.filter(({ isOutdated }) => isOutdated);
    expect(outdated.map(({ file, line, nearest }) => `${file}:${line}: now: ${nearest?.sentence.text}`)).toEqual([]);
    expect(diagnostics.all).toEqual([]);

    const held = new Set(citations.filter(({ editions }) => editions.includes(manual.edition)).map(({ id }) => id));
    const cited = new Set(checks.flatMap(({ sentences = [] }) => sentences.map(({ id }) => id)));
    expect(cited.size).toBeGreaterThan(100);
    expect([...cited].filter((id) => !held.has(id))).toEqual([]);
  });
}
