import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNames } from '../../extractor/tree/name-order.ts';

test('names are in the order that a collator gives', () => {
  const collator = new Intl.Collator('en', { numeric: true });
  const name = fc.string({ unit: fc.constantFrom(...'aAbZ0019_-./ é', '9'.repeat(19)), maxLength: 5 });
  fc.assert(
    fc.property(name, name, (one, other) => {
      expect(compareNames(one, other)).toBe(collator.compare(one, other));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
