import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { OutputFile } from '../files/write.ts';

export type FileContent = OutputFile['content'];
export type MakeFile = () => FileContent | Promise<FileContent>;

/** Files that are made together, and whose addresses are known only then. */
interface FileGroup {
  mayHold(path: string): boolean;
  make(): OutputFile[];
  made?: Map<string, FileContent>;
}

/** A site as its addresses and the way to make each file. The server reads one at a time, and a build writes them all. */
export class SiteTable {
  readonly #files = new Map<string, MakeFile>();
  readonly #groups: FileGroup[] = [];
  readonly #found: Map<string, MakeFile>;

  /** `found` gets the files that pages lead to, as the pages are rendered. */
  constructor(found: Map<string, MakeFile>) {
    this.#found = found;
  }

  add(path: string, make: MakeFile): void {
    this.#files.set(path, make);
  }

  addGroup(mayHold: FileGroup['mayHold'], make: FileGroup['make']): void {
    this.#groups.push({ mayHold, make });
  }

  async read(path: string): Promise<FileContent | undefined> {
    const make = this.#files.get(path) ?? this.#found.get(path);
    if (make) return make();
    for (const group of this.#groups.filter(({ mayHold }) => mayHold(path))) {
      group.made ??= new Map(group.make().map((file) => [file.path, file.content]));
      if (group.made.has(path)) return group.made.get(path);
    }
    return undefined;
  }

  /** Only one file or group is in memory at a time. `pause` is awaited after each. */
  async writeTo(folder: string, pause: () => Promise<unknown>): Promise<void> {
    const write = (path: string, content: FileContent): void => {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    };
    for (const files of [this.#files, this.#found]) {
      for (const [path, make] of files) {
        write(path, await make());
        await pause();
      }
    }
    // The search index takes the most memory, and by now the other threads have given theirs back.
    for (const { make } of this.#groups) {
      for (const { path, content } of make())
        if (!this.#files.has(path) && !this.#found.has(path)) write(path, content);
      await pause();
    }
  }
}
