import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { stringify } from 'yaml';
import { readTextFile } from '../files/decode.ts';
import { packagePath } from '../files/package-root.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { writeAtomically } from '../files/write.ts';
import { readSource } from '../pipeline/read.ts';
import { traitsByName } from '../sources/format.ts';
import { bareSource } from '../sources/local.ts';
import { configFileIn, manualNameFrom } from '../sources/project.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { shortPath, withDiagnostics } from './output.ts';

const SEARCHED_FOLDERS = ['.', 'doc', 'docs', 'doc/source', 'docs/source'];

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);
}

function isLikelyMain(file: string): boolean | undefined {
  return traitsByName(file)?.mainFile?.likely.test(readTextFile(file, { diagnostics: new Diagnostics() }));
}

function isFrontPage(file: string, stem: string): boolean {
  const traits = traitsByName(file);
  return traits?.hasFrontPage === true && file.toLowerCase() === `${stem}.${traits.extension}`;
}

/** A main file that is not just a chapter, else a folder with a front page, else the README. */
function findManual(): string {
  const files = SEARCHED_FOLDERS.filter(isFolder).flatMap(filesIn);
  const mainFiles = files.filter(isLikelyMain);
  if (mainFiles.length > 1) throw new TruemanError('usage', `name the manual's file: ${mainFiles.join(' or ')}`);
  const frontPage = files.find((file) => isFrontPage(basename(file), 'index'));
  const found = mainFiles[0] ?? (frontPage && dirname(frontPage)) ?? files.find((file) => isFrontPage(file, 'readme'));
  if (!found) throw new TruemanError('usage', 'no manual was found here; name its main file or folder');
  return found;
}

/** `docs` and `README` say nothing of what is documented, but the project's folder does. */
function nameOf({ name }: Source): string {
  const project = resolve().split(sep).at(-1) ?? name;
  return /^(readme|index|docs?|source|manual)$/i.test(name) ? manualNameFrom(project) : name;
}

function fromHere(path: string): string {
  return relative('.', path).replaceAll(sep, '/') || '.';
}

function configText(source: Source, path: string, title: string | undefined): string {
  const schema = shortPath(packagePath('dist/manual.schema.json'));
  const settings = stringify({ formatVersion: 1, name: nameOf(source), source: fromHere(path) }, { lineWidth: 0 });
  return `# yaml-language-server: $schema=${schema}
${settings}
# ${stringify({ title: title ?? nameOf(source) }, { lineWidth: 0 }).trim()}
# description: one line, for the home page and the NAME of the man page
# include: [folders that included files come from]
`;
}

export function initCommand(file: string | undefined): Promise<number> {
  return withDiagnostics(async (diagnostics) => {
    const existing = configFileIn('.');
    if (existing) throw new TruemanError('usage', `${existing} exists already; edit it, or remove it first`);
    const path = resolve(file ?? findManual());
    const source = bareSource(path, diagnostics);
    const { meta } = await readSource(source, 'html', diagnostics);
    writeAtomically([{ path: 'manual.yaml', content: configText(source, path, meta.title) }]);
    console.log(`Wrote manual.yaml for ${fromHere(path)}. Next:
  trueman test     runs its examples
  trueman serve    shows it as a site
  trueman build    writes the site, man pages and Info file`);
    return 0;
  });
}
