import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { z } from 'zod';
import { manualSchema } from '../extractor/config/manual.ts';
import { packagePath } from '../extractor/package-root.ts';
import packageFile from '../package.json' with { type: 'json' };
import { bundleTexinfo } from './bundle-texinfo.ts';
import { licencesOf } from './licences.ts';

/** Node would load these file by file, hundreds in all, at the start of most commands. */
const BUNDLED =
  /^(commander|diff|mdast-util-.*|micromark-.*|p-limit|picomatch|remark-.*|shell-quote|unified|yaml|zod)$/;
const { dependencies, peerDependencies } = packageFile;

rmSync(packagePath('dist/chunks'), { recursive: true, force: true });

const { metafile } = await build({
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
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED.test(name)),
  // For the CommonJS among them.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  minifyWhitespace: true,
  lineLimit: 160,
  metafile: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});

await bundleTexinfo();
writeFileSync(packagePath('dist/THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));

const schema = z.toJSONSchema(manualSchema, { io: 'input', target: 'draft-7' });
writeFileSync(
  packagePath('dist/manual.schema.json'),
  `${JSON.stringify({ title: 'manual.yaml', ...schema }, null, 2)}\n`,
);
