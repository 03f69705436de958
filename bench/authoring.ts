import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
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

/** Does as an open page does: waits to be told of another build, and loads itself again. */
async function openPage(url: string): Promise<() => Promise<string>> {
  const [events] = await once(get(new URL('/.trueman/events', url)), 'response');
  await once(events, 'data');
  return async () => {
    await once(events, 'data');
    events.destroy();
    const [page] = await once(get(url), 'response');
    return text(page);
  };
}

/** From saving a file of the bash manual until an open page has the new text, and until all pages are written. */
const watchRebuild: Benchmark = {
  name: 'watch-rebuild',
  needs: [CORPUS],
  async run(cwd) {
    cpSync(join(CORPUS, 'bash-5.2'), join(cwd, 'bash-5.2'), { recursive: true });
    const [node = '', ...args] = trueman(cwd, 'serve', 'bash-5.2/doc/bashref.texi', '--watch', '--port', '0').argv;
    const server = spawn(node, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    const waitFor = async (pattern: RegExp): Promise<string> => {
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        const found = pattern.exec(line.value);
        if (found) return found[0];
      }
      throw new Error('trueman serve ended');
    };
    const shown: number[] = [];
    const written: number[] = [];
    try {
      const url = await waitFor(/http:\S+/);
      for (let edit = 0; edit < EDITS; edit++) {
        await setTimeout(PAUSE_BETWEEN_EDITS_MS);
        const reloaded = await openPage(`${url}bash/Modifiers.html`);
        const started = performance.now();
        appendFileSync(join(cwd, 'bash-5.2/lib/readline/doc/hsuser.texi'), `\nEdit ${edit}.\n`);
        if (!(await reloaded()).includes(`Edit ${edit}.`)) throw new Error('the reloaded page lacks the edit');
        shown.push((performance.now() - started) / 1000);
        await waitFor(/^Rebuilt/);
        written.push((performance.now() - started) / 1000);
      }
    } finally {
      server.kill();
    }
    await once(server, 'close');
    return {
      text: `page shown in ${median(shown).toFixed(2)} s (aim 1 s); all written in ${median(written).toFixed(2)} s`,
    };
  },
};

export const AUTHORING_BENCHMARKS: Benchmark[] = [
  coldBuild('build-bundled', '--no-editions'),
  coldBuild('build-all-editions'),
  watchRebuild,
];
