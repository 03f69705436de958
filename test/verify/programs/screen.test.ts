import { expect, test } from 'vitest';
import { Screen } from '../../../extractor/verify/programs/screen.ts';

async function linesAfter(outputs: string[], looksBetween: boolean) {
  const screen = new Screen(8, 5, () => {});
  for (const output of outputs) {
    screen.write(Buffer.from(output));
    if (looksBetween) await screen.text();
  }
  return (await screen.text()).lines;
}

test.each([true, false])('a line that just fills a row ends at Enter, with a look in between: %s', async (looks) => {
  const asReadlineWrites = ['$ echo a \r', '\x1b[A\x1b[7Ca\r\n', 'a\r\n$ '];
  expect(await linesAfter(asReadlineWrites, looks)).toEqual(['$ echo a', 'a', '$ ▮']);
});

test('a wrapped line stays one when the cursor goes down through it', async () => {
  expect(await linesAfter(['$ echo abcd', '\x1b[A', '\n'], true)).toEqual(['$ echo abcd▮']);
});
