import { resolve } from 'node:path';
import { packagePath } from '../extractor/files/package-root.ts';

export const CORPUS = resolve(process.env.TRUEMAN_CORPUS ?? packagePath('../shared/corpus'));

export interface Finding {
  text: string;
  /** Absent for a figure that is only reported. */
  isWithinLimit?: boolean;
}

export interface Benchmark {
  name: string;
  /** Files and folders without which it is skipped. */
  needs: string[];
  run(scratch: string): Promise<Finding>;
}
