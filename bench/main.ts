import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { AUTHORING_BENCHMARKS } from './authoring.ts';
import { type Benchmark, CORPUS, type Finding } from './benchmark.ts';
import { GNU_TIME } from './measure.ts';
import { PEER_BENCHMARKS } from './peers.ts';
import { SCALING_BENCHMARKS } from './scaling.ts';
import { TERMINAL_BENCHMARKS } from './terminal.ts';

async function runAlone({ needs, run }: Benchmark): Promise<Finding> {
  const absent = [GNU_TIME, ...needs].filter((path) => !existsSync(path));
  if (absent.length > 0) return { text: `skipped: needs ${absent.join(', ')}` };
  const scratch = mkdtempSync(join(tmpdir(), 'trueman-bench-'));
  Object.assign(process.env, { TRUEMAN_SOURCES: CORPUS, TRUEMAN_OFFLINE: '1', TRUEMAN_CACHE: join(scratch, 'cache') });
  try {
    return await run(scratch);
  } catch (error) {
    return { text: String(error), isWithinLimit: false };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const all = [...PEER_BENCHMARKS, ...AUTHORING_BENCHMARKS, ...TERMINAL_BENCHMARKS, ...SCALING_BENCHMARKS];
const wanted = process.argv.slice(2);
const chosen = all.filter(({ name }) => wanted.length === 0 || wanted.some((prefix) => name.startsWith(prefix)));
if (chosen.length === 0) {
  console.error(`The benchmarks are ${all.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const benchmark of chosen) {
  const { text, isWithinLimit } = await runAlone(benchmark);
  console.log(`${benchmark.name.padEnd(21)} ${text}${isWithinLimit === false ? '  MISSED' : ''}`);
  if (isWithinLimit === false) process.exitCode = 1;
}
