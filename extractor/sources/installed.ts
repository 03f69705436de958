import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readTextFile } from '../files/decode.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { stemOf, traitsByName } from './format.ts';

const USUAL_DATA_FOLDERS = ['/usr/local/share', '/usr/share', '/opt/homebrew/share', '/opt/local/share'];
const USUAL_INFO_FOLDERS = [
  ...USUAL_DATA_FOLDERS.map((folder) => join(folder, 'info')),
  '/usr/local/info',
  '/usr/info',
];
const COMPRESSIONS = ['', '.gz', '.xz', '.bz2', '.zst'];

export function pathList(value: string | undefined): string[] {
  return (value ?? '').split(delimiter).filter(Boolean);
}

/** As `info` has it: INFOPATH replaces the usual folders, and an empty element of it stands for them. */
export function infoFolders(env: NodeJS.ProcessEnv): string[] {
  const elements = (env.INFOPATH ?? '').split(delimiter);
  return [...new Set(elements.flatMap((folder) => folder || USUAL_INFO_FOLDERS))];
}

export function dataFolders(env: NodeJS.ProcessEnv): string[] {
  return env.XDG_DATA_DIRS ? pathList(env.XDG_DATA_DIRS) : USUAL_DATA_FOLDERS;
}

export function infoFilesNamed(name: string, folders: string[]): string[] {
  const names = [`${name}.info`, name, join(name, `${name}.info`)].flatMap((stem) =>
    COMPRESSIONS.map((end) => stem + end),
  );
  return folders.flatMap((folder) => names.map((file) => join(folder, file)).find(isFile) ?? []);
}

export function installedInfoNames(folders: string[]): string[] {
  const files = folders.filter(isFolder).flatMap((folder) => readdirSync(folder));
  return [...new Set(files.filter((file) => traitsByName(file)?.isOnInfoPath).map(stemOf))].sort();
}

/** The version that the notice at the start of an Info file gives for what it documents. */
export function infoEdition(file: string): string | undefined {
  const text = readTextFile(file, { diagnostics: new Diagnostics() }).slice(0, 8192);
  const [notice = ''] = text.slice(text.indexOf('\n\n')).split(/Permission is granted/);
  return /\b(?:version|edition)\s+(\d+\.\d+)/i.exec(notice)?.[1];
}
