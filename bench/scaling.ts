import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Benchmark } from './benchmark.ts';
import { describe, measure, measureInTurns, OUT, trueman } from './measure.ts';
import { SAMPLES } from './samples.ts';

const GROWTH = 10;
const LIMIT = 12;

type Extension = keyof typeof SAMPLES | 'info';

async function writeSample(cwd: string, extension: Extension, count: number): Promise<string> {
  const file = `tea-${count}.${extension}`;
  if (extension !== 'info') writeFileSync(join(cwd, file), SAMPLES[extension](count));
  else await measure(trueman(cwd, 'convert', await writeSample(cwd, 'texi', count), '--to', 'info', '-o', file));
  return file;
}

function scaling(name: string, extension: Extension, count: number, args: (file: string) => string[]): Benchmark {
  return {
    name: `scale-${name}`,
    needs: [],
    async run(cwd) {
      const [small, large] = await measureInTurns(
        trueman(cwd, ...args(await writeSample(cwd, extension, count))),
        trueman(cwd, ...args(await writeSample(cwd, extension, count * GROWTH))),
        1,
      );
      const time = large.seconds / small.seconds;
      const memory = large.megabytes / small.megabytes;
      return {
        text: `time ×${time.toFixed(1)}, memory ×${memory.toFixed(1)} (limit ${LIMIT}); ${describe(small)} to ${describe(large)}`,
        isWithinLimit: time <= LIMIT && memory <= LIMIT,
      };
    },
  };
}

function convertTo(format: string): (file: string) => string[] {
  return (file) => ['convert', file, '--to', format, '-o', OUT];
}

export const SCALING_BENCHMARKS: Benchmark[] = [
  ...(['texi', 'rst', 'md', 'tex', 'info'] as const).map((from) =>
    scaling(`read-${from}`, from, 1000, convertTo('json')),
  ),
  ...['info', 'text', 'man', 'html', 'markdown'].map((to) => scaling(`write-${to}`, 'texi', 1000, convertTo(to))),
  scaling('site', 'texi', 250, (file) => ['build', file, '--no-verify', '--out', OUT]),
];
