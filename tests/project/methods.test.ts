import { describe, expect, it } from 'vitest';
import { withCitations } from '../../src/project/archive/citations';
import { paragraphOf } from '../../src/project/archive/telling';
import { PAPERS } from '../../src/project/steps/papers';

const tell = (...texts) =>
  paragraphOf(
    texts.map((text) => ({ kind: 'step', text, names: text.match(/\b[XYZ]\b/g) ?? [] })),
    new Set(),
  );

describe('like steps', () => {
  it('become one sentence where only their source and result differ', () => {
    expect(
      tell(
        'Genes of X with p ≤ 0.05 were selected (3 genes).',
        'Genes of Y with p ≤ 0.05 were selected (4 genes).',
        'Genes of Z with p ≤ 0.01 were selected (5 genes).',
      ),
    ).toBe(
      'Genes of each of X and Y with p ≤ 0.05 were selected (X: 3 genes; Y: 4 genes). Genes of Z with p ≤ 0.01 were selected (5 genes).',
    );
  });

  it('tell once the details that all share, and repeat those that only some do', () => {
    expect(
      tell(
        'X was tested.\tIt was large.\tThe test was exact.',
        'Y was tested.\tIt was large.\tThe test was exact.',
        'Z was tested.\tIt was small.\tThe test was exact.',
      ),
    ).toBe(
      'X was tested. It was large. Y was tested. It was large. Z was tested. It was small. In all 3 cases, the test was exact.',
    );
  });
});

it('a paper is cited once, at the words that it is about', () => {
  const cited = new Set();
  const text = 'Reads were normalised (TMM). P-values were adjusted by the method of Benjamini and Hochberg.';
  const papers = [PAPERS.tmm, PAPERS.benjaminiHochberg, PAPERS.geneOntology];
  expect(withCitations(text, papers, cited)).toBe(
    'Reads were normalised (TMM; Robinson and Oshlack 2010; Ashburner et al. 2000). P-values were adjusted by the method of Benjamini and Hochberg (1995).',
  );
  expect(withCitations(text, papers, cited)).toBe(text);
});
