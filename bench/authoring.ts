import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { type Benchmark, CORPUS } from './benchmark.ts';
import { describe, measure, median, trueman } from './measure.ts';

const EDITS = 5;
/** Long enough for the work that follows a reload, such as the search index, to end. */
const PAUSE_BETWEEN_EDITS_MS = 5000;

function coldBuild(name: string, ...flags: string[]): Benchmark {
  return {
    name,
    needs: [CORPUS],
    run: async (cwd) => ({ text: `${describe(await measure(trueman(cwd, 'build', ...flags)))} (aim 45 s)` }),
  };
}

/** From saving a file of the bash manual until the browser is told to reload. */
const watchRebuild: Benchmark = {
  name: 'watch-rebuild',
  needs: [CORPUS],
  async run(cwd) {
    cpSync(join(CORPUS, 'bash-5.2'), join(cwd, 'bash-5.2'), { recursive: true });
    const [node = '', ...args] = trueman(cwd, 'serve', 'bash-5.2/doc/bashref.texi', '--watch', '--port', '0').argv;
    const server = spawn(node, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    const waitFor = async (pattern: RegExp): Promise<void> => {
      for (let line = await lines.next(); !pattern.test(line.value); line = await lines.next()) {
        if (line.done) throw new Error('trueman serve ended');
      }
    };
    const seconds: number[] = [];
    await waitFor(/http:/);
    for (let edit = 0; edit < EDITS; edit++) {
      await setTimeout(PAUSE_BETWEEN_EDITS_MS);
      const started = performance.now();
      appendFileSync(join(cwd, 'bash-5.2/lib/readline/doc/hsuser.texi'), `\nEdit ${edit}.\n`);
      await waitFor(/^Rebuilt/);
      seconds.push((performance.now() - started) / 1000);
    }
    server.kill();
    await once(server, 'close');
    return { text: `${median(seconds).toFixed(2)} s (aim 1 s)` };
  },
};

export const AUTHORING_BENCHMARKS: Benchmark[] = [
  coldBuild('build-bundled', '--no-editions'),
  coldBuild('build-all-editions'),
  watchRebuild,
];
