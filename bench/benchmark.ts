export { CORPUS } from '../test/support/corpus.ts';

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
