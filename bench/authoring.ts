import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { EVENTS_PATH } from '../extractor/site/page-state.ts';
import { type Benchmark, CORPUS } from './benchmark.ts';
import { describe, measure, median, OUT, trueman } from './measure.ts';

const STARTS = 3;
const FIRST_PAGE_LIMIT = 0.1;
const EDITS = 9;
const WATCH_LIMIT_SECONDS = 0.4;

function coldBuild(name: string, ...flags: string[]): Benchmark {
  return {
    name,
    needs: [CORPUS],
    run: async (cwd) => ({ text: `${describe(await measure(trueman(cwd, 'build', ...flags)))} (aim 45 s)` }),
  };
}

/** Gives the first match among the lines that the server prints from now on. */
type WaitFor = (pattern: RegExp) => Promise<string>;

async function whileServing<Value>(
  cwd: string,
  flags: string[],
  use: (url: string, waitFor: WaitFor) => Promise<Value>,
): Promise<Value> {
  const [node = '', ...args] = trueman(cwd, 'serve', ...flags, '--port', '0').argv;
  const server = spawn(node, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(server, 'close');
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const waitFor: WaitFor = async (pattern) => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const found = pattern.exec(line.value);
      if (found) return found[0];
    }
    throw new Error('trueman serve ended');
  };
  try {
    return await use(await waitFor(/http:\S+/), waitFor);
  } finally {
    server.kill();
    await closed;
  }
}

async function pageAt(url: string, wanted: string): Promise<void> {
  const [page] = await once(get(url), 'response');
  if (!(await text(page)).includes(wanted)) throw new Error(`${url} lacks "${wanted}"`);
}

const secondsSince = (started: number): number => (performance.now() - started) / 1000;

/** From starting the process until it has sent the page, with the bundled manuals and all their editions. */
const firstPage: Benchmark = {
  name: 'serve-first-page',
  needs: [CORPUS],
  async run(cwd) {
    const times: number[] = [];
    while (times.length < STARTS) {
      const started = performance.now();
      await whileServing(cwd, [], async (url) => {
        await pageAt(`${url}bash/index.html`, 'Bash');
        times.push(secondsSince(started));
      });
    }
    const { seconds } = await measure(trueman(cwd, 'build'));
    const ratio = median(times) / seconds;
    return {
      text: `ratio ${ratio.toFixed(2)} (limit ${FIRST_PAGE_LIMIT}); serve ${median(times).toFixed(2)} s; build ${seconds.toFixed(2)} s`,
      isWithinLimit: ratio <= FIRST_PAGE_LIMIT,
    };
  },
};

/** Does as an open page does. What it gives waits until the page is told to reload. */
async function openPage(url: string, path: string): Promise<() => Promise<void>> {
  const [events] = await once(get(new URL(`${EVENTS_PATH}?page=${path}`, url)), 'response');
  const nextReading = async (): Promise<string | undefined> =>
    /"reading":"(\d+)"/.exec(String(await once(events, 'data')))?.[1];
  const first = await nextReading();
  return async () => {
    while ((await nextReading()) === first);
    events.destroy();
  };
}

/** From saving a file of the bash manual until an open page has the new text, and until all is written. */
const watchRebuild: Benchmark = {
  name: 'watch-rebuild',
  needs: [CORPUS],
  async run(cwd) {
    cpSync(join(CORPUS, 'bash-5.2'), join(cwd, 'bash-5.2'), { recursive: true });
    const shown: number[] = [];
    const written: number[] = [];
    await whileServing(cwd, ['bash-5.2/doc/bashref.texi', '--watch', '--out', OUT], async (url, waitFor) => {
      await waitFor(/^Wrote/);
      for (let edit = 0; edit < EDITS; edit++) {
        const toldToReload = await openPage(url, 'bash/Modifiers.html');
        const started = performance.now();
        appendFileSync(join(cwd, 'bash-5.2/lib/readline/doc/hsuser.texi'), `\nEdit ${edit}.\n`);
        await toldToReload();
        await pageAt(`${url}bash/Modifiers.html`, `Edit ${edit}.`);
        shown.push(secondsSince(started));
        await waitFor(/^Rebuilt/);
        written.push(secondsSince(started));
      }
    });
    return {
      text: `page shown in ${median(shown).toFixed(2)} s (limit ${WATCH_LIMIT_SECONDS} s); all written in ${median(written).toFixed(2)} s`,
      isWithinLimit: median(shown) <= WATCH_LIMIT_SECONDS,
    };
  },
};

export const AUTHORING_BENCHMARKS: Benchmark[] = [
  coldBuild('build-bundled', '--no-editions'),
  coldBuild('build-all-editions'),
  firstPage,
  watchRebuild,
];
