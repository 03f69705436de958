import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { buildAssets } from '../../extractor/site/assets.ts';

test('an asset is named by its content alone, so that two installations build the same site', async () => {
  const { assets, files } = await buildAssets();
  expect(Object.keys(assets)).toHaveLength(4);
  for (const path of Object.values(assets)) {
    const { content } = files.find((file) => file.path === path);
    expect(path).toContain(`-${createHash('sha256').update(content).digest('hex').slice(0, 8)}.`);
  }
});
