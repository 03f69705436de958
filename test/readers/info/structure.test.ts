import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sketchOfBody } from './read.ts';

const cases = readFileSync(new URL('cases/structure.txt', import.meta.url), 'utf8')
  .split(/^#### /m)
  .slice(1)
  .map((text) => {
    const [head, ...expected] = text.trimEnd().split('\n---> ');
    const [name, ...body] = head.split('\n');
    return [name, body.join('\n'), expected.join('')];
  });

test.each(cases)('%s', (_, body, expected) => {
  expect(sketchOfBody(body)).toBe(expected);
});
