import { join } from 'node:path';
import { loadManuals } from '../../extractor/pipeline/load.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { CORPUS, ROOT, scratch } from './environment.ts';

/** An environment in which manuals come from the corpus and nowhere else. */
export function corpusEnv(): NodeJS.ProcessEnv {
  return { ...process.env, TRUEMAN_SOURCES: CORPUS, TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: scratch() };
}

export function corpusManuals(...specs: string[]) {
  return loadManuals(specs, { diagnostics: new Diagnostics(), cwd: ROOT, env: corpusEnv() });
}

/** The manual made of these files: by its `manual.yaml`, else the folder of reST or Markdown, else the first file. */
export async function manualFrom(files: Record<string, string | Uint8Array>, diagnostics = new Diagnostics()) {
  const folder = scratch(files);
  const names = Object.keys(files);
  const isFolder = 'manual.yaml' in files || (names.length > 1 && /\.(md|rst)$/.test(names[0]));
  const [manual] = await loadManuals([isFolder ? folder : join(folder, names[0])], { diagnostics, cwd: folder });
  return manual;
}
