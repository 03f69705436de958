/** A check may read the whole project. A shell that a web page reaches sees only what `manual.yaml` names of it. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isFolder } from '../../files/paths.ts';
import { isSystemPath, isWithin, projectOf, SYSTEM_PATHS } from '../../files/places.ts';
import type { Source } from '../../sources/source.ts';
import type { Surroundings } from '../sandbox/index.ts';

/** What a package manager fills holds none of the project's own files. */
function isInstalled(folder: string): boolean {
  return basename(folder) === 'node_modules' || existsSync(join(folder, 'pyvenv.cfg'));
}

export function narrowForReader(all: Surroundings, { configFolder = '.', config }: Source, cwd: string): Surroundings {
  const { project, visible = [] } = all;
  const named = [...config.checks.visible, ...config.checks.path].map((name) =>
    realpathSync(resolve(configFolder, name)),
  );
  const isNamed = (path: string): boolean => named.some((folder) => isWithin(path, folder));
  const projects = [...new Set([project, projectOf(cwd)])].filter(
    (folder): folder is string => folder !== undefined && !isNamed(folder) && !SYSTEM_PATHS.includes(folder),
  );
  // A program brings the folder that it lies in, which may be the project.
  const showsMore = (path: string): boolean =>
    isFolder(path) &&
    !isNamed(path) &&
    !isInstalled(path) &&
    projects.some((folder) => isWithin(folder, path) || isWithin(path, folder));
  return {
    ...all,
    project: project !== undefined && isNamed(project) ? project : undefined,
    visible: visible.filter((path) => !showsMore(path)),
    concealed: projects.filter(isSystemPath),
  };
}
