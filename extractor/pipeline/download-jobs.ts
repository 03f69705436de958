/** Conditional text differs by output, so the site's trees will not do. Jobs take and give only plain data. */
import { basename } from 'node:path';
import type { Check } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { OutputFile } from '../files/write.ts';
import { type LinkInput, link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { traitsOf } from '../readers/index.ts';
import type { Source } from '../sources/source.ts';
import { type Diagnostic, Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import { writeInfo } from '../writers/info/index.ts';
import { writeManPages } from '../writers/man/index.ts';
import { linkSources } from './load.ts';
import { readSource } from './read.ts';

interface ManJob {
  format: 'man';
  checks: Check[];
  report: Report;
  env?: NodeJS.ProcessEnv;
}

export type DownloadJob = ManJob | { format: 'info' };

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

export class DownloadJobs {
  readonly #sources: Source[];
  /** Those that were read for Info, if they would be the same for the man pages. */
  #manuals?: Manual[];

  constructor(sources: Source[]) {
    this.#sources = sources;
  }

  async run(job: DownloadJob): Promise<JobOutput> {
    const diagnostics = new Diagnostics();
    const files = await (job.format === 'info' ? this.#writeInfo(diagnostics) : this.#writeMan(job, diagnostics));
    return { files, problems: diagnostics.all };
  }

  async #writeInfo(diagnostics: Diagnostics): Promise<WrittenFile[]> {
    const alsoFor = new Set(['man']);
    const inputs: LinkInput[] = [];
    for (const source of this.#sources) {
      inputs.push({ source, tree: await readSource({ ...source, alsoFor }, 'info', diagnostics) });
    }
    // Linking would add an anchor for each entry, so those that can do without it are written first.
    const write = (wanted: boolean): WrittenFile[] =>
      inputs.flatMap((input) =>
        (traitsOf(input.tree).names === 'nodes') === wanted ? infoFilesOf(input, diagnostics) : [],
      );
    const unlinked = write(true);
    const manuals = unlinked.length < inputs.length ? link(inputs, diagnostics) : undefined;
    if (alsoFor.has('man')) this.#manuals = manuals;
    return [...unlinked, ...write(false)];
  }

  async #writeMan({ checks, report, env }: ManJob, diagnostics: Diagnostics): Promise<WrittenFile[]> {
    const manuals = this.#manuals ?? (await linkSources(this.#sources, diagnostics, 'man'));
    this.#manuals = undefined;
    attachEvidence(manuals, checks, report);
    return writeManPages(manuals, { diagnostics, env });
  }
}
