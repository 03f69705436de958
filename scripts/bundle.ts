import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';
import { z } from 'zod';
import { manualSchema } from '../extractor/config/manual.ts';
import { packagePath } from '../extractor/files/package-root.ts';
import packageFile from '../package.json' with { type: 'json' };
import { bundleCommand } from './bundle-command.ts';
import { licencesOf } from './licences.ts';

/** Node would load these file by file at the start of most commands, or cannot `require` them. */
const BUNDLED =
  /^(commander|csv-parse|diff|fastest-.*|get-east-.*|github-slugger|mdast-.*|micromark-.*|p-limit|pico.*|remark-.*|shell-quote|unified|vfile|yaml|zod)$/;
const { dependencies, peerDependencies } = packageFile;

const shared: BuildOptions = {
  absWorkingDir: packagePath(),
  bundle: true,
  splitting: true,
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED.test(name)),
  // The same code as ES modules, which unlike CommonJS need not run before they are used.
  alias: { yaml: fileURLToPath(new URL('browser/index.js', import.meta.resolve('yaml/package.json'))) },
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
};

rmSync(packagePath('dist/chunks'), { recursive: true, force: true });

const { metafile: library } = await build({
  ...shared,
  entryPoints: {
    index: 'extractor/index.ts',
    astro: 'extractor/pipeline/astro.ts',
    vitest: 'extractor/vitest.ts',
    'highlight-thread': 'extractor/writers/html/highlight-thread.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  // For the CommonJS among them.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  minifyWhitespace: true,
  lineLimit: 160,
  metafile: true,
});
const command = await bundleCommand(shared);

const inputs = Object.keys({ ...library.inputs, ...command.inputs });
writeFileSync(packagePath('dist/THIRD-PARTY-LICENSES.txt'), licencesOf(inputs));

const schema = z.toJSONSchema(manualSchema, { io: 'input', target: 'draft-7' });
writeFileSync(
  packagePath('dist/manual.schema.json'),
  `${JSON.stringify({ title: 'manual.yaml', ...schema }, null, 2)}\n`,
);
