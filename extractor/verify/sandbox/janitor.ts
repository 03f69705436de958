import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { STANDARD_PATH } from './find-program.ts';

/** Each line of input lists the process groups that are running. The input ends when trueman does, however it does. */
const SCRIPT = `
while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
for attempt in 1 2 3; do rm -rf "$1" && break; chmod -R u+rwx "$1"; done`;

/** A negative id stands for a process group. */
export function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** A process that outlives trueman for long enough to end what it started and remove the scratch folders. */
export class Janitor {
  readonly #groups = new Set<number>();
  readonly #process;
  readonly #ended: Promise<unknown>;

  constructor(folder: string) {
    this.#process = spawn('/bin/sh', ['-c', SCRIPT, 'trueman-janitor', folder], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      env: { PATH: STANDARD_PATH.join(':') },
    });
    this.#process.stdin.on('error', () => {});
    this.#ended = once(this.#process, 'exit').catch(() => {});
  }

  /** Returns the function that ends the group. */
  watch(group: number): () => void {
    this.#groups.add(group);
    this.#tell();
    return () => {
      if (!this.#groups.delete(group)) return;
      kill(-group);
      this.#tell();
    };
  }

  async finish(): Promise<void> {
    this.#process.stdin.end();
    await this.#ended;
  }

  #tell(): void {
    this.#process.stdin.write(`${[...this.#groups].join(' ')}\n`);
  }
}
