/** What `trueman init` finds out about a project that has no `manual.yaml`. */
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readTextFile } from '../files/decode.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { stemOf, traitsByName } from './format.ts';
import { readMkDocs } from './nav/mkdocs.ts';
import type { Source } from './source.ts';

/** A value, and the reason for it in words that follow a comma. */
interface Choice {
  value: string;
  reason: string;
}

/** A folder of pages that another generator builds. */
export interface KnownTree {
  folder: string;
  file: string;
  title?: string;
  language?: string;
}

const DOC_FOLDERS = ['doc', 'docs', 'Doc', 'documentation', 'manual', 'guide', 'book'];
const SEARCHED_FOLDERS = ['.', ...DOC_FOLDERS.flatMap((name) => [name, `${name}/source`, `${name}/src`]), 'source'];
const SAYS_NOTHING = /^(?:readme|index|main|docs?|documentation|source|src|manual|guide|book)$/i;
/** GitHub looks for these in `docs`, so they make no manual of that folder. */
const COMMUNITY_FILE = /^(?:contributing|code.of.conduct|security|support|changelog|license|.*_template)$/i;

function textOf(file: string): string {
  return isFile(file) ? readTextFile(file, { diagnostics: new Diagnostics() }) : '';
}

/** The first plain string that is assigned to the key, in TOML or Python. */
function assigned(text: string, key: string): string | undefined {
  return new RegExp(`^${key} *= *u?(["'])([^\\\\\\n]+?)\\1 *(?:#.*)?$`, 'm').exec(text)?.[2];
}

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);
}

function knownTreesIn(folder: string): KnownTree[] {
  const mkDocs = readMkDocs(folder, new Diagnostics());
  const tree = (name: string, titleKey: string, pages: (text: string) => string): KnownTree[] => {
    const file = join(folder, name);
    const text = textOf(file);
    const [title, language] = [assigned(text, titleKey), assigned(text, 'language')];
    return text ? [{ folder: resolve(folder, pages(text)), file, title, language }] : [];
  };
  return [
    ...(mkDocs ? [mkDocs] : []),
    ...tree('book.toml', 'title', (text) => assigned(text, 'src') ?? 'src'),
    ...tree('conf.py', 'project', () => '.'),
  ];
}

/** The trees of MkDocs, mdBook and Sphinx in the current folder, and the one at `path`. */
export function knownTrees(path = '.'): KnownTree[] {
  return [...SEARCHED_FOLDERS, path, dirname(path)].filter(isFolder).flatMap(knownTreesIn);
}

function holdsPages(folder: string): boolean {
  const isPage = (file: string): boolean =>
    traitsByName(file)?.hasFrontPage === true && !COMMUNITY_FILE.test(stemOf(file));
  return (
    isFolder(folder) &&
    readdirSync(folder, { withFileTypes: true }).some((entry) =>
      entry.isDirectory()
        ? !/^[._]|^node_modules$/.test(entry.name) && holdsPages(join(folder, entry.name))
        : isPage(entry.name),
    )
  );
}

/** A main file that is not just a chapter, else a tree of pages, else the README. */
export function findManual(): Choice {
  const files = SEARCHED_FOLDERS.filter(isFolder).flatMap(filesIn);
  const [main, ...others] = files.filter((file) => traitsByName(file)?.mainFile?.likely.test(textOf(file)));
  if (others.length > 0) throw new TruemanError('usage', `name the manual's file: ${[main, ...others].join(' or ')}`);
  if (main) return { value: main, reason: 'the main file of a manual' };
  const known = knownTrees().find(({ folder }) => holdsPages(folder));
  if (known) return { value: known.folder, reason: `the pages that ${known.file} builds` };
  const isNamed = (file: string, stem: RegExp): boolean =>
    traitsByName(file)?.hasFrontPage === true && stem.test(stemOf(file));
  const front = [...files, 'src/SUMMARY.md'].find((file) => isFile(file) && isNamed(file, /^(?:[Ii]ndex|SUMMARY)$/));
  if (front) return { value: dirname(front), reason: `the folder with ${basename(front)}` };
  const folder = DOC_FOLDERS.find(holdsPages);
  if (folder) return { value: folder, reason: 'a folder of pages' };
  const readme = filesIn('.').find((file) => isNamed(file, /^readme$/i));
  if (readme) return { value: readme, reason: 'as there is no folder of pages' };
  throw new TruemanError('usage', 'no manual was found here; name its main file or folder');
}

function packageName(file: string): string | undefined {
  const text = textOf(file);
  if (file.endsWith('.toml'))
    return assigned(/^\[(?:package|project|tool\.poetry)\]$.*?(?=^\[|$(?!\n))/ms.exec(text)?.[0] ?? '', 'name');
  try {
    const { name } = JSON.parse(text);
    return typeof name === 'string' ? basename(name) : undefined;
  } catch {
    return undefined;
  }
}

/** The project's name, from its package or its folder. A folder such as `docs` belongs to the project around it. */
function projectName(folder: string): Choice {
  for (const file of ['package.json', 'pyproject.toml', 'Cargo.toml']) {
    const value = packageName(join(folder, file));
    if (value && !SAYS_NOTHING.test(value)) return { value, reason: `as in ${file}` };
  }
  if (SAYS_NOTHING.test(basename(folder))) return projectName(dirname(folder));
  // A release's archive unpacks as `tea-1.2`.
  return { value: basename(folder).replace(/(?<=.)-v?\d+(?:\.\d+)+$/, ''), reason: "after the project's folder" };
}

/** A file such as `tea.texi` names its manual. A README or a folder of pages says nothing of what it documents. */
export function findName({ name, documents }: Source): Choice {
  return documents || SAYS_NOTHING.test(name) ? projectName(resolve()) : { value: name, reason: 'after its file' };
}
