import { basename, dirname, join, resolve } from 'node:path';
import { parseYaml } from '../config/load.ts';
import { readTextFile } from '../files/decode.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { READERS } from '../readers/index.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';
import { type Contents, folderContents } from './documents.ts';
import { detectFormat, manualNameFrom, stemOf } from './format.ts';
import { type Described, manualSchema } from './project.ts';
import { checkSiteSettings } from './site-settings.ts';
import type { Origin, Source } from './source.ts';

function fileContents(path: string, stated: InputFormat | undefined, diagnostics: Diagnostics): Contents {
  const text = readTextFile(path, { diagnostics });
  if (!/\S/.test(text)) diagnostics.report('source-empty', 'the file is empty', { file: path });
  return { format: detectFormat(path, text, stated), path };
}

function withShellOfFormat(source: Source, diagnostics: Diagnostics): Source {
  const { format, config, configFile } = source;
  const { shell } = READERS[format];
  if (!shell || (configFile && parseYaml(configFile, diagnostics).document.hasIn(['checks', 'shell']))) return source;
  return { ...source, config: { ...config, checks: { ...config.checks, shell } } };
}

/** A file or folder with no `manual.yaml`. */
export function bareSource(path: string, diagnostics: Diagnostics): Source {
  const config = manualSchema.parse({});
  const folders = [isFolder(path) ? path : dirname(path)];
  const contents = isFolder(path)
    ? folderContents(path, { config, folders, diagnostics })
    : fileContents(path, undefined, diagnostics);
  const name = manualNameFrom(contents.documents ? basename(path) : stemOf(contents.path));
  const origin: Origin = { kind: 'path', description: path };
  return withShellOfFormat({ name, ...contents, folders, config, origin }, diagnostics);
}

/** The manual that a `manual.yaml` describes, with its paths taken from `root`. */
export function describedSource(manual: Described, root: string, origin: Origin, diagnostics: Diagnostics): Source {
  const { name, config, folder: configFolder } = manual;
  const path = resolve(root, config.source);
  if (!isFile(path) && !isFolder(path)) {
    throw new TruemanError('file-unreadable', `the source ${config.source} does not exist`, { file: manual.file });
  }
  const included = config.include.map((folder) => resolve(root, folder));
  const folders = [...new Set([isFolder(path) ? path : dirname(path), ...included, root])];
  const contents = isFolder(path)
    ? folderContents(path, { config, folders, checksFolder: join(configFolder, 'checks'), diagnostics })
    : fileContents(path, config.format, diagnostics);
  const source = { name, ...contents, folders, configFolder, configFile: manual.file, config, origin };
  checkSiteSettings(source, diagnostics);
  return withShellOfFormat(source, diagnostics);
}
