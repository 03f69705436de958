/**
 * Start-up is much of a short run, and Node 20 keeps no compiled code for ES modules. So each chunk of the command is
 * made a function, which bin/trueman.js loads along with its bytecode.
 */
import { rmSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { init, parse } from 'es-module-lexer';
import { type BuildOptions, build, type Metafile, type Plugin, transform } from 'esbuild';
import { packagePath } from '../extractor/files/package-root.ts';
import { type OutputFile, writeAtomically } from '../extractor/files/write.ts';

/** Slow to start. As entry points they get chunks of their own, and a chunk is run only when it is first used. */
const SELDOM_NEEDED = [
  'config/claims',
  'config/checks',
  'config/load',
  'config/manual',
  'config/editions',
  'readers/markdown/remark',
];

/** commander loads this to start other programs, which it is never asked to do here. */
const withoutChildProcesses: Plugin = {
  name: 'without-child-processes',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('node_modules/commander/') ? { path: 'nothing', namespace: 'left-out' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** A script that Node did not load itself has no `import()`. */
function withImportAsCall(code: string): string {
  const [imports] = parse(code);
  const starts = imports.filter(({ d }) => d >= 0).map(({ ss }) => ss);
  return starts.reduceRight((text, start) => `${text.slice(0, start)}load${text.slice(start + 'import'.length)}`, code);
}

async function asFunction(chunk: string): Promise<string> {
  // By this name, a default import means what it does in Node.
  const sourcefile = 'chunk.mjs';
  const { code } = await transform(withImportAsCall(chunk), {
    sourcefile,
    format: 'cjs',
    minify: true,
    lineLimit: 160,
  });
  return `(function (module, require, load, filename) { "use strict";\n${code}})`;
}

/** Compiles every function without running any. */
function bytecodeOf(source: string, filename: string): Buffer {
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

export async function bundleCommand(shared: BuildOptions): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...shared,
    entryPoints: [
      { in: 'extractor/cli/main.ts', out: 'main' },
      ...SELDOM_NEEDED.map((name) => ({ in: `extractor/${name}.ts`, out: name.replaceAll('/', '-') })),
    ],
    outdir: 'dist/command',
    write: false,
    metafile: true,
    // Then no name in the code can hide a parameter of the function around it.
    minify: true,
    define: { 'import.meta.url': 'filename' },
    plugins: [withoutChildProcesses],
  });
  await init;
  const files: OutputFile[] = [];
  for (const { path, text } of outputFiles) {
    const source = await asFunction(text);
    files.push({ path, content: source });
    files.push({ path: `${path}.${process.version}.bytecode`, content: bytecodeOf(source, path) });
  }
  rmSync(packagePath('dist/command'), { recursive: true, force: true });
  writeAtomically(files);
  return metafile;
}
