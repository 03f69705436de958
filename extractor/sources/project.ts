import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readYaml } from '../config/load.ts';
import { type ManualConfig, manualSchemaFor } from '../config/manual.ts';
import { packagePath } from '../files/package-root.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { isProjectRoot } from '../files/places.ts';
import { inputFormats } from '../readers/index.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { manualNameFrom, stemOf } from './format.ts';

/** A `manual.yaml`, read. */
export interface Described {
  name: string;
  file: string;
  folder: string;
  config: ManualConfig;
}

export const manualSchema = manualSchemaFor(inputFormats());

const CONFIG_NAMES = ['manual.yaml', 'manual.yml'];
const MANUAL_FOLDERS = ['manuals', 'manual', 'docs', 'doc'];

export function configFileIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find(isFile);
}

export function describe(file: string, diagnostics: Diagnostics): Described {
  const config = readYaml(file, manualSchema, diagnostics).value;
  const folder = dirname(file);
  const source = join(folder, config.source);
  const name = config.name ?? manualNameFrom(isFolder(source) ? basename(source) : stemOf(source));
  return { name, file, folder, config };
}

function configFilesAtOrUnder(folder: string): string[] {
  if (!isFolder(folder)) return [];
  const own = configFileIn(folder);
  if (own) return [own];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => configFileIn(join(folder, name)) ?? []);
}

/** The `manual.yaml` files of the project that `folder` is in. The search stops at the project's root. */
export function projectConfigFiles(folder: string): string[] {
  const own = configFileIn(folder);
  const files = [...(own ? [own] : []), ...MANUAL_FOLDERS.flatMap((name) => configFilesAtOrUnder(join(folder, name)))];
  if (files.length > 0 || isProjectRoot(folder)) return files;
  return isInProject(dirname(folder)) && folder !== dirname(folder) ? projectConfigFiles(dirname(folder)) : [];
}

/** Without this, a stray `manual.yaml` in the home or temporary folder would claim all that lies below it. */
function isInProject(folder: string): boolean {
  return isProjectRoot(folder) || (folder !== dirname(folder) && isInProject(dirname(folder)));
}

export function bundledConfigFiles(): string[] {
  return configFilesAtOrUnder(packagePath('manuals'));
}

/** trueman's own manual. */
export function ownConfigFiles(): string[] {
  return configFilesAtOrUnder(packagePath('docs'));
}
