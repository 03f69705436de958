import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { z } from 'zod';
import { manualSchema } from '../extractor/config/manual.ts';
import { packagePath } from '../extractor/package-root.ts';
import { bundleTexinfo } from './bundle-texinfo.ts';

rmSync(packagePath('dist/chunks'), { recursive: true, force: true });

await build({
  absWorkingDir: packagePath(),
  entryPoints: {
    cli: 'extractor/cli/main.ts',
    index: 'extractor/index.ts',
    astro: 'extractor/site/integration.ts',
    vitest: 'extractor/vitest.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});

await bundleTexinfo();

const schema = z.toJSONSchema(manualSchema, { io: 'input', target: 'draft-7' });
writeFileSync(
  packagePath('dist/manual.schema.json'),
  `${JSON.stringify({ title: 'manual.yaml', ...schema }, null, 2)}\n`,
);
