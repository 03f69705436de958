import { expect, test } from 'vitest';
import { sitemaps } from '../../extractor/site/site-maps.ts';

const ROOT = 'https://tea.test/';
const pages = (count: number) => Array.from({ length: count }, (_, index) => `${index}.html`);
const addresses = ({ content }) => [...content.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, address]) => address);

test('50,000 addresses fit in one sitemap', () => {
  expect(sitemaps(ROOT, pages(50_000)).map(({ path }) => path)).toEqual(['sitemap.xml']);
});

test('one more makes sitemap.xml an index', () => {
  const [first, second, index] = sitemaps(ROOT, pages(50_001));
  expect([addresses(first).length, addresses(second)]).toEqual([50_000, [`${ROOT}50000.html`]]);
  expect(index).toMatchObject({ path: 'sitemap.xml', content: expect.stringMatching(/<sitemapindex .*\n<sitemap>/) });
  expect(addresses(index)).toEqual([ROOT + first.path, ROOT + second.path]);
});
