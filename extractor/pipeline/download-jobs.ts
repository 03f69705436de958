/** Conditional text differs by output, so each job reads the manuals anew. Jobs take and give only plain data. */
import { basename } from 'node:path';
import type { Check } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { OutputFile } from '../files/write.ts';
import { type LinkInput, link } from '../link/index.ts';
import { traitsOf } from '../readers/index.ts';
import type { Source } from '../sources/source.ts';
import { type Diagnostic, Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import { writeInfo } from '../writers/info/index.ts';
import { writeManPages } from '../writers/man/index.ts';
import { readSources } from './load.ts';

interface ManJob {
  format: 'man';
  sources: Source[];
  checks: Check[];
  report: Report;
  env?: NodeJS.ProcessEnv;
}

export type DownloadJob = ManJob | { format: 'info'; sources: Source[] };

/** An Info file says which manual it is a part of. */
export type WrittenFile = OutputFile & { manual?: string };

export interface JobOutput {
  files: WrittenFile[];
  problems: Diagnostic[];
}

function infoFilesOf({ source: { name, path }, tree }: LinkInput, diagnostics: Diagnostics): WrittenFile[] {
  const files = writeInfo(tree, { fileName: `${name}.info`, inputName: basename(path), diagnostics });
  return files.map((file) => ({ manual: name, path: file.name, content: file.bytes }));
}

function writeInfoFiles(inputs: LinkInput[], diagnostics: Diagnostics): WrittenFile[] {
  // Linking would add an anchor for each entry, so those that can do without it are written first.
  const write = (wanted: boolean): WrittenFile[] =>
    inputs.flatMap((input) =>
      (traitsOf(input.tree).names === 'nodes') === wanted ? infoFilesOf(input, diagnostics) : [],
    );
  const unlinked = write(true);
  if (unlinked.length < inputs.length) link(inputs, diagnostics);
  return [...unlinked, ...write(false)];
}

function writeMan(inputs: LinkInput[], { checks, report, env }: ManJob, diagnostics: Diagnostics): OutputFile[] {
  const manuals = link(inputs, diagnostics);
  attachEvidence(manuals, checks, report);
  return writeManPages(manuals, { diagnostics, env });
}

export async function runDownloadJob(job: DownloadJob): Promise<JobOutput> {
  const diagnostics = new Diagnostics();
  const inputs = await readSources(job.sources, diagnostics, job.format);
  const files = job.format === 'info' ? writeInfoFiles(inputs, diagnostics) : writeMan(inputs, job, diagnostics);
  return { files, problems: diagnostics.all };
}
