import { createHash } from 'node:crypto';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quoteWords } from '../shell-words.ts';
import type { Program } from './scratch.ts';

export interface ToolLink extends Program {
  /** It must not be started through a link, as a virtual environment's Python must not. */
  needsOwnPath?: boolean;
}

/** The folder, among a run's scratch folders, that holds every set of tools. */
export const TOOLS_FOLDER = 'tools';

/** Folders of links to programs, for `PATH`. Each set is made once, and all checks share it. */
export class Toolbox {
  readonly #root: string;
  readonly #made = new Set<string>();

  constructor(base: string) {
    this.#root = join(base, TOOLS_FOLDER);
  }

  /** Before a sandbox starts, since it shows the toolbox whether or not that is empty. */
  create(): void {
    mkdirSync(this.#root, { recursive: true });
  }

  /** The folder that holds these tools, from the toolbox's own. Its name does not depend on the order of checks. */
  folderOf(tools: readonly ToolLink[]): string {
    const folder = join(createHash('sha256').update(JSON.stringify(tools)).digest('hex').slice(0, 8), 'bin');
    if (this.#made.has(folder)) return folder;
    mkdirSync(join(this.#root, folder), { recursive: true });
    for (const { name, file, needsOwnPath } of new Map(tools.map((tool) => [tool.name, tool])).values()) {
      const path = join(this.#root, folder, name);
      if (needsOwnPath) writeFileSync(path, `#!/bin/sh\nexec ${quoteWords([file])} "$@"\n`, { mode: 0o755 });
      else symlinkSync(file, path);
    }
    this.#made.add(folder);
    return folder;
  }
}
