import { createHash } from 'node:crypto';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Program } from './scratch.ts';

/** The folder, among a run's scratch folders, that holds every set of tools. */
export const TOOLS_FOLDER = 'tools';

/** Folders of links to programs, for `PATH`. Each set is made once, and all checks share it. */
export class Toolbox {
  readonly #root: string;
  readonly #made = new Set<string>();

  constructor(base: string) {
    this.#root = join(base, TOOLS_FOLDER);
    mkdirSync(this.#root);
  }

  /** The folder that holds these tools, from the toolbox's own. Its name does not depend on the order of checks. */
  folderOf(tools: readonly Program[]): string {
    const folder = join(createHash('sha256').update(JSON.stringify(tools)).digest('hex').slice(0, 8), 'bin');
    if (this.#made.has(folder)) return folder;
    mkdirSync(join(this.#root, folder), { recursive: true });
    for (const [name, file] of new Map(tools.map(({ name, file }) => [name, file]))) {
      symlinkSync(file, join(this.#root, folder, name));
    }
    this.#made.add(folder);
    return folder;
  }
}
