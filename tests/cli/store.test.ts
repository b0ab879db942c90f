import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { expect, it } from 'vitest';
import { genetrawl, scratch } from '../support/cli';
import { dataPath } from '../support/files';

it('--store gives the files of a call without it, from a fresh, a kept and a damaged store', () => {
  const path = scratch();
  const fish = (...flags) => {
    const { status, stderr } = genetrawl(
      ...['fish', '-I', dataPath('leukemia.expression.tsv.gz'), '-B', path('baits', '38319_at\n')],
      ...['-STEP', 2, '-CF', 0.8, '-O', path('out'), ...flags],
    );
    expect(status, stderr).toBe(0);
    return { stderr, graph: readFileSync(path('out.graph'), 'utf8') };
  };
  const expected = fish();
  expect(expected.graph.length).toBeGreaterThan(1000);
  expect([fish('--store', path('store')), fish('--store', path('store'))]).toEqual([expected, expected]);
  const [file, ...others] = readdirSync(path('store'));
  expect(others).toEqual([]);
  truncateSync(path(`store/${file}`), 100_000);
  const mended = fish('--store', path('store'));
  expect(mended).toEqual({ graph: expected.graph, stderr: expect.stringContaining('is damaged') });
  expect(fish('--store', path('store'))).toEqual(expected);
  expect(fish('--store', path('baits'))).toEqual({
    ...expected,
    stderr: expect.stringContaining('cannot be written'),
  });
});

it('a store never answers for a matrix that has changed, even by one digit', () => {
  const path = scratch();
  const relate = (last) => {
    const matrix = path('m.tsv', `gene\ta\tb\tc\td\ng1\t1\t2\t3\t4\ng2\t1\t2\t3\t${last}\n`);
    return genetrawl('relate', '-I', matrix, '--store', path('store'), '-O', path('out')).stderr;
  };
  expect(relate(4)).toContain('2 nodes and 1 edge');
  expect(relate(0)).toContain('2 nodes and 0 edges');
});
