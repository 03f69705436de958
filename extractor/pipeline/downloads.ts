import { basename } from 'node:path';
import type { RunnableCheck } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { OutputFile } from '../files/write.ts';
import type { LinkInput } from '../link/index.ts';
import { link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { traitsOf } from '../readers/index.ts';
import type { Download } from '../site/site.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import { writeInfo } from '../writers/info/index.ts';
import { type ManOptions, mainPagePath, writeManPages } from '../writers/man/index.ts';
import { readSources } from './load.ts';

export interface Downloads {
  /** The man pages and Info files, by their paths in the output folder. */
  files: OutputFile[];
  /** Those that the site offers too. */
  downloads: Download[];
}

function infoDownloads({ source: { name, path }, tree }: LinkInput, diagnostics: Diagnostics): Download[] {
  const files = writeInfo(tree, { fileName: `${name}.info`, inputName: basename(path), diagnostics });
  return files.map((file) => ({ manual: name, label: 'Info file', name: file.name, content: file.bytes }));
}

async function writeInfoFiles(sources: Source[], diagnostics: Diagnostics): Promise<Download[]> {
  const inputs = await readSources(sources, diagnostics, 'info');
  // Linking would add an anchor for each entry, so those that can do without it are written first.
  const write = (wanted: boolean): Download[] =>
    inputs.flatMap((input) =>
      (traitsOf(input.tree).names === 'nodes') === wanted ? infoDownloads(input, diagnostics) : [],
    );
  const unlinked = write(true);
  if (unlinked.length < inputs.length) link(inputs, diagnostics);
  return [...unlinked, ...write(false)];
}

export async function writeDownloads(
  manuals: Manual[],
  checks: RunnableCheck[],
  report: Report,
  { diagnostics, env }: Pick<ManOptions, 'diagnostics' | 'env'>,
): Promise<Downloads> {
  // Conditional text differs by output, so each reads the manuals anew.
  const sources = manuals.map(({ source }) => source);
  const infoFiles = await writeInfoFiles(sources, diagnostics);
  const forMan = link(await readSources(sources, diagnostics, 'man'), diagnostics);
  attachEvidence(forMan, checks, report);
  const manPages = writeManPages(forMan, { diagnostics, env });
  const manDownloads = manuals.flatMap((manual): Download[] => {
    const page = manPages.find(({ path }) => path === mainPagePath(manual));
    return page ? [{ manual: manual.name, label: 'Man page', name: basename(page.path), content: page.content }] : [];
  });
  return {
    files: [
      ...infoFiles.map(({ name, content }) => ({ path: `info/${name}`, content })),
      ...manPages.map(({ path, content }) => ({ path: `man/${path}`, content })),
    ],
    downloads: [...manDownloads, ...infoFiles],
  };
}
