import { expect, test, vi } from 'vitest';
import { selectAll } from '../../../extractor/tree/walk.ts';
import { isRemembered } from '../../../extractor/writers/html/highlight.ts';
import { highlightAhead } from '../../../extractor/writers/html/highlight-ahead.ts';
import { writeHtml } from '../../../extractor/writers/html/index.ts';
import { sampleOf } from '../../../extractor/writers/html/listings.ts';
import { manualFrom } from '../../support/manuals.ts';

const listing = (n: number) => `\`\`\`pycon\n>>> brew(${n})  # ${'tea '.repeat(100)}\n'cup'\n\`\`\`\n`;
const manualOf = (count: number) =>
  manualFrom({ 'tea.md': `# Tea\n\n${Array.from({ length: count }, (_, n) => listing(n)).join('\n')}` });
const countRemembered = (manual) =>
  selectAll(manual.tree, 'code').filter((node) => isRemembered(sampleOf(node, manual))).length;

test('a small manual is left to be highlighted as it is rendered', async () => {
  const manual = await manualOf(3);
  await highlightAhead([manual]);
  expect(countRemembered(manual)).toBe(0);
});

test('a large manual is highlighted in a thread, to the same effect', async () => {
  const manual = await manualOf(300);
  await highlightAhead([manual]);
  expect(countRemembered(manual)).toBe(300);
  const html = await writeHtml(manual);
  expect(html).toContain('<span class="constant">299</span>');

  vi.resetModules();
  const unaided = await import('../../../extractor/writers/html/index.ts');
  expect(html).toBe(await unaided.writeHtml(manual));
});
