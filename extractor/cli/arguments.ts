import { InvalidArgumentError } from 'commander';

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function integerBetween(least: number, most = Number.MAX_SAFE_INTEGER): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** makeinfo writes a flag's value after a space: `-D 'VERSION 2'`. `VERSION=2` means the same. */
export function flagAndValue(argument: string): [string, string] {
  const [, name = '', value = ''] = /^\s*([^\s=]*)[\s=]*(.*)$/s.exec(argument) ?? [];
  return [name, value];
}
