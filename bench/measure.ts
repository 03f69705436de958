import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../extractor/files/package-root.ts';

export interface Command {
  argv: string[];
  cwd: string;
}

interface Measurement {
  seconds: number;
  megabytes: number;
}

export const GNU_TIME = '/usr/bin/time';
/** The file or folder that a measured command writes. No run finds the one before's. */
export const OUT = 'out';
const SAMPLE_INTERVAL_MS = 250;

export function trueman(cwd: string, ...args: string[]): Command {
  return { argv: [process.execPath, packagePath('bin/trueman.js'), ...args], cwd };
}

/** The resident memory of a process and all below it. */
function treeKilobytes(pid: string): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + treeKilobytes(child), own);
  } catch {
    // It ended while it was being read.
    return 0;
  }
}

/** GNU time knows the exact peak of the largest process; sampling adds up those that run side by side. */
export async function measure({ argv, cwd }: Command): Promise<Measurement> {
  const peakFile = join(cwd, '.peak');
  rmSync(join(cwd, OUT), { recursive: true, force: true });
  const started = performance.now();
  const child = spawn(GNU_TIME, ['-f', '%M', '-o', peakFile, ...argv], { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => {
    errors = (errors + text).slice(-2000);
  });
  let sampled = 0;
  const sampler = setInterval(() => {
    sampled = Math.max(sampled, treeKilobytes(String(child.pid)));
  }, SAMPLE_INTERVAL_MS);
  const [status] = await once(child, 'close');
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${argv.slice(0, 5).join(' ')} exited with ${status}:\n${errors}`);
  return { seconds, megabytes: Math.max(sampled, Number(readFileSync(peakFile, 'utf8'))) / 1024 };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

function summary(runs: Measurement[]): Measurement {
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

/** Runs the two in turns, so that a change in the machine's load falls on both. */
export async function measureInTurns(
  first: Command,
  second: Command,
  rounds: number,
): Promise<[Measurement, Measurement]> {
  const firsts: Measurement[] = [];
  const seconds: Measurement[] = [];
  for (let round = 0; round < rounds; round++) {
    firsts.push(await measure(first));
    seconds.push(await measure(second));
  }
  return [summary(firsts), summary(seconds)];
}

export function describe({ seconds, megabytes }: Measurement): string {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}
