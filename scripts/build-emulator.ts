import { copyFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { packagePath } from '../extractor/files/package-root.ts';
import { licencesOf } from './licences.ts';

/** Writes `dist/emulator`. It is no part of the theme, whose files go into every site. */
export function buildEmulator(): void {
  const { metafile } = buildSync({
    absWorkingDir: packagePath(),
    entryPoints: { worker: 'site/scripts/terminal/emulator-worker.ts' },
    outdir: 'dist/emulator',
    bundle: true,
    minify: true,
    metafile: true,
    // v86 loads these only under Node.
    external: ['node:*', 'crypto', 'fs', 'perf_hooks'],
    define: { require: 'undefined' },
    logLevel: 'error',
  });
  copyFileSync(packagePath('node_modules/v86/build/v86.wasm'), packagePath('dist/emulator/v86.wasm'));
  writeFileSync(packagePath('dist/emulator/LICENSE.txt'), licencesOf(Object.keys(metafile.inputs)));
}
