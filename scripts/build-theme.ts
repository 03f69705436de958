import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { packagePath } from '../extractor/files/package-root.ts';
import { isFile } from '../extractor/files/paths.ts';
import { licencesOf } from './licences.ts';

const FONTS = ['inter', 'jetbrains-mono'];
const FONT_FOLDER = 'node_modules/@fontsource-variable';
/** Astro would make a random key for server islands, of which the theme has none. */
const UNUSED_KEY = Buffer.alloc(32).toString('base64');

/** What the theme was built from. Astro's build writes the modules; the digest is added when all is done. */
function readStamp(out: string): { modules: string[]; digest?: string } {
  const file = join(out, 'inputs.json');
  return isFile(file) ? JSON.parse(readFileSync(file, 'utf8')) : { modules: [] };
}

/** Style sheets import files that are not modules, so the fonts and all of `site/` count too. */
function inputsOf(root: string, modules: string[]): string[] {
  const theme = readdirSync(join(root, 'site'), { recursive: true, encoding: 'utf8' }).map((name) => `site/${name}`);
  const fonts = FONTS.map((font) => `${FONT_FOLDER}/${font}/package.json`);
  return [...theme.sort(), ...fonts, ...modules].filter((path) => isFile(join(root, path)));
}

function digestOf(root: string, modules: string[]): string {
  const hash = createHash('sha256').update(readFileSync(import.meta.filename));
  for (const path of inputsOf(root, modules)) hash.update(path).update(readFileSync(join(root, path)));
  return hash.digest('hex');
}

/** Builds `site/` into `dist/theme` with Astro, unless none of its inputs has changed. */
export function buildTheme(root = packagePath()): void {
  const out = join(root, 'dist/theme');
  const last = readStamp(out);
  if (last.digest === digestOf(root, last.modules)) return;

  const started = Date.now();
  rmSync(out, { recursive: true, force: true });
  const args = [packagePath('node_modules/astro/astro.js'), 'build', '--config', 'site/astro.config.mjs'];
  const env = { PATH: process.env.PATH, ASTRO_TELEMETRY_DISABLED: '1', ASTRO_KEY: UNUSED_KEY };
  execFileSync(process.execPath, args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' });

  const files = readStamp(out).modules.filter((id) => isAbsolute(id) && isFile(id));
  writeFileSync(join(out, 'THIRD-PARTY-LICENSES.txt'), licencesOf(files.map((file) => relative(packagePath(), file))));
  for (const font of FONTS) {
    copyFileSync(join(root, FONT_FOLDER, font, 'LICENSE'), join(out, `client/assets/${font}-licence.txt`));
  }
  const modules = files.map((file) => relative(root, file));
  const wasEditedMeanwhile = inputsOf(root, modules).some((path) => statSync(join(root, path)).mtimeMs > started);
  const digest = wasEditedMeanwhile ? undefined : digestOf(root, modules);
  writeFileSync(join(out, 'inputs.json'), JSON.stringify({ modules, digest }));
}
