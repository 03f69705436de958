import { basename } from 'node:path';
import type { RunnableCheck } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { OutputFile } from '../files/write.ts';
import { link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { traitsOf } from '../readers/index.ts';
import type { Download } from '../site/site.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Root } from '../tree/nodes.ts';
import type { Report } from '../verify/result.ts';
import type { OutputFormat } from '../writers/index.ts';
import { writeInfo } from '../writers/info/index.ts';
import { type ManOptions, mainPagePath, writeManPages } from '../writers/man/index.ts';
import { readSources } from './load.ts';

export interface Downloads {
  /** The man pages and Info files, by their paths in the output folder. */
  files: OutputFile[];
  /** Those that the site offers too. */
  downloads: Download[];
}

/** Conditional text differs by output, so each reads the manuals anew. */
function readAgain(manuals: Manual[], target: OutputFormat, diagnostics: Diagnostics): ReturnType<typeof readSources> {
  return readSources(
    manuals.map(({ source }) => source),
    diagnostics,
    target,
  );
}

function infoDownloads({ name, source }: Manual, tree: Root, diagnostics: Diagnostics): Download[] {
  const files = writeInfo(tree, { fileName: `${name}.info`, inputName: basename(source.path), diagnostics });
  return files.map((file) => ({ manual: name, label: 'Info file', name: file.name, content: file.bytes }));
}

async function writeInfoFiles(manuals: Manual[], diagnostics: Diagnostics): Promise<Download[]> {
  const inputs = await readAgain(manuals, 'info', diagnostics);
  // Linking would add an anchor for each entry, so those that can do without it are written first.
  const write = (wanted: boolean): Download[] =>
    inputs.flatMap(({ tree }, index) =>
      (traitsOf(tree).names === 'nodes') === wanted ? infoDownloads(manuals[index] as Manual, tree, diagnostics) : [],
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
  const infoFiles = await writeInfoFiles(manuals, diagnostics);
  const forMan = link(await readAgain(manuals, 'man', diagnostics), diagnostics);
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
