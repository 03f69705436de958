import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../extractor/package-root.ts';
import { writeAtomically } from '../extractor/publish/files.ts';

const ON_THE_WAY_TO_INFO = /\/(?:convert|texinfo\/index|writers\/info\/index)\.ts$/;

/** Leaves out what is loaded on demand for other work, and what commander loads to start programs, which is slow. */
const onlyTexinfo: Plugin = {
  name: 'only-texinfo',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      const isOtherWork = kind === 'dynamic-import' && !ON_THE_WAY_TO_INFO.test(path);
      const isUnused = path === 'node:child_process' && importer.includes('commander');
      return isOtherWork || isUnused ? { path: 'nothing', namespace: 'left-out' } : undefined;
    });
    onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** Compiles every function without running any. */
function bytecodeOf(source: string, filename: string): Buffer {
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** Writes dist/texinfo.js, a function of `require` and its own path that bin/trueman.js calls. */
export async function bundleTexinfo(): Promise<void> {
  const path = packagePath('dist/texinfo.js');
  const { outputFiles } = await build({
    absWorkingDir: packagePath(),
    entryPoints: ['extractor/cli/texinfo-main.ts'],
    bundle: true,
    write: false,
    minify: true,
    lineLimit: 160,
    platform: 'node',
    format: 'iife',
    globalName: 'bundle',
    target: 'node20',
    define: { 'import.meta.url': 'filename' },
    banner: { js: '(function (require, filename) { "use strict";' },
    footer: { js: 'return bundle; })' },
    plugins: [onlyTexinfo],
    logLevel: 'warning',
  });
  const source = outputFiles[0]?.text ?? '';
  writeAtomically([
    { path, content: source },
    { path: `${path}.${process.version}.bytecode`, content: bytecodeOf(source, path) },
  ]);
}
