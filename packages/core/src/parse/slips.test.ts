import { expect, it } from 'vitest';
import { seededRandom } from '../../test/documents';
import { cutAt } from '../../test/parse';
import { judge, randomCase, slips } from '../../test/slips';

const RUNS = 40;

it('reads 88% of documents with one slip rightly, and at most 2% wrongly', () => {
  const counts = { right: 0, refused: 0, wrong: 0 };
  const neverRight = new Set(Object.keys(slips));
  const random = seededRandom(12);
  for (const [name, slip] of Object.entries(slips)) {
    for (let run = 0; run < RUNS; run++) {
      const { text, ...rest } = randomCase(random, slip);
      const outcome = judge({ ...rest, text: cutAt(text, [1 + random.below(40)]) });
      counts[outcome]++;
      if (outcome === 'right') neverRight.delete(name);
    }
  }
  const total = RUNS * Object.keys(slips).length;
  expect([...neverRight]).toEqual([]);
  expect(counts.right / total).toBeGreaterThanOrEqual(0.88);
  expect(counts.wrong / total).toBeLessThanOrEqual(0.02);
});
