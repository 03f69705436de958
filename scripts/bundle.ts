import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { z } from 'zod';
import { packagePath } from '../extractor/files/package-root.ts';
import { manualSchema } from '../extractor/sources/project.ts';
import packageFile from '../package.json' with { type: 'json' };
import { buildEmulator } from './build-emulator.ts';
import { buildTheme } from './build-theme.ts';
import { licencesOf } from './licences.ts';

buildTheme();
buildEmulator();

rmSync(packagePath('dist/chunks'), { recursive: true, force: true });

const { metafile } = await build({
  absWorkingDir: packagePath(),
  entryPoints: {
    cli: 'extractor/cli/main.ts',
    index: 'extractor/index.ts',
    astro: 'extractor/pipeline/astro.ts',
    vitest: 'extractor/vitest.ts',
    'downloads-thread': 'extractor/pipeline/downloads-thread.ts',
    'highlight-thread': 'extractor/writers/html/highlight-thread.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  // A package is either installed with trueman or bundled into it.
  external: Object.keys({ ...packageFile.dependencies, ...packageFile.peerDependencies }),
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // Bundled CommonJS packages need `require` for Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  minify: true,
  lineLimit: 160,
  metafile: true,
  logLevel: 'warning',
});

writeFileSync(packagePath('dist/THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));

const schema = z.toJSONSchema(manualSchema, { io: 'input', target: 'draft-7' });
writeFileSync(
  packagePath('dist/manual.schema.json'),
  `${JSON.stringify({ title: 'manual.yaml', ...schema }, null, 2)}\n`,
);
