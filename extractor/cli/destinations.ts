import { resolve } from 'node:path';
import { statOf } from '../files/paths.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { shortPath } from './output.ts';

function identityOf(path: string): string {
  const file = statOf(path);
  return file?.isFile() ? `${file.dev}:${file.ino}` : resolve(path);
}

/** Refuses an output that would replace an input, or the output of another input of the same run. */
export class Destinations {
  readonly #taken = new Map<string, string>();

  constructor(inputs: readonly string[]) {
    for (const input of inputs) this.#taken.set(identityOf(input), `the input ${input}`);
  }

  claim(path: string, input: string): void {
    const owner = `the output of ${shortPath(input)}`;
    const holder = this.#taken.get(resolve(path)) ?? this.#taken.get(identityOf(path)) ?? owner;
    if (holder !== owner) throw new TruemanError('usage', `${path} is ${holder}, so it cannot be ${owner}`);
    this.#taken.set(resolve(path), owner);
  }
}
