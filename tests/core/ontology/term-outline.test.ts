import { expect, it } from 'vitest';
import { graphAmong } from '../../../src/core/ontology/term-graph';
import { outlineTerms, withIndirectEdges } from '../../../src/core/ontology/term-outline';
import { ontologyOf } from '../../support/leukemia';

const ontology = ontologyOf({
  root: '',
  upper: 'root',
  fork: 'upper',
  step: 'fork',
  A: 'step',
  B: 'part_of:fork upper',
  C: 'A',
});

function outline(...ids: string[]): string[] {
  const chosen = ids.map((id) => ontology.index.get(id));
  const graph = graphAmong(ontology, 'part_of', outlineTerms(ontology, 'part_of', chosen));
  return withIndirectEdges(ontology, 'part_of', graph)
    .edges.map(({ child, parent, relation }) => `${ontology.ids[child]} ${relation} ${ontology.ids[parent]}`)
    .sort();
}

it('keeps the root and the term where lines meet, and marks the edges that skip terms', () => {
  expect(outline('A', 'B')).toEqual(['A indirect fork', 'B part_of fork', 'fork indirect root']);
});

it('keeps a chosen term that lies above another', () => {
  expect(outline('A', 'C')).toEqual(['A indirect root', 'C is_a A']);
});
