import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, parse } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '../files/package-root.ts';
import type { OutputFile } from '../files/write.ts';
import type { Assets } from './view.ts';

const FOLDER = 'assets';
const FONTS = ['inter', 'jetbrains-mono'];
const ENTRY_POINTS = ['styles/site.css', 'scripts/page.ts', 'scripts/search.ts', 'icon.svg'];
const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];

export interface BuiltAssets {
  assets: Assets;
  files: OutputFile[];
}

/** The fonts' licence asks to go with them. */
function fontLicences(): OutputFile[] {
  const { resolve } = createRequire(packagePath('package.json'));
  return FONTS.map((font) => ({
    path: `${FOLDER}/${font}-licence.txt`,
    content: readFileSync(join(dirname(resolve(`@fontsource-variable/${font}`)), 'LICENSE')),
  }));
}

/** esbuild's hash of an entry point covers its sources' paths, which differ from one installation to the next. */
function publishedName(path: string, content: Uint8Array): string {
  const { name, ext } = parse(path);
  if (!ENTRY_POINTS.some((entry) => parse(entry).name === name)) return basename(path);
  return `${name}-${createHash('sha256').update(content).digest('hex').slice(0, 8)}${ext}`;
}

/** Bundles the style sheet, the scripts and the fonts, under names that change with their content. */
export async function buildAssets(): Promise<BuiltAssets> {
  const { outputFiles } = await build({
    entryPoints: ENTRY_POINTS.map((file) => `./${file}`),
    absWorkingDir: packagePath('site'),
    outdir: FOLDER,
    entryNames: '[name]',
    assetNames: '[name]-[hash]',
    loader: { '.woff2': 'file', '.svg': 'copy', '.mask.svg': 'dataurl' },
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: BROWSERS,
    tsconfigRaw: {},
    logLevel: 'silent',
  });
  const files = outputFiles.map(({ path, contents }) => ({
    path: `${FOLDER}/${publishedName(path, contents)}`,
    content: contents,
  }));
  const named = (start: string): string => files.find(({ path }) => path.startsWith(`${FOLDER}/${start}-`))?.path ?? '';
  return {
    files: [...files, ...fontLicences()],
    assets: {
      style: named('site'),
      script: named('page'),
      search: named('search'),
      icon: named('icon'),
    },
  };
}
