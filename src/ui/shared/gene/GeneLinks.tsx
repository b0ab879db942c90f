import { Anchor } from '@mantine/core';
import { Fragment, useState, type ReactElement } from 'react';
import { formatCount } from '../../../core/wording';
import { showGene } from './show-gene';

const MORE_AT_ONCE = 200;

/** Genes in running text, each of which opens its card. */
export function GeneLinks({ genes, most = 12 }: { genes: readonly string[]; most?: number }): ReactElement {
  const [unfolded, setUnfolded] = useState({ genes, more: 0 });
  const more = unfolded.genes === genes ? unfolded.more : 0;
  const rest = genes.length - most - more;
  return (
    <>
      {genes.slice(0, most + more).map((gene, i) => (
        <Fragment key={i}>
          {i > 0 && ', '}
          <Anchor component="button" inherit fw={600} ta="left" onClick={() => showGene(gene)}>
            {gene}
          </Anchor>
        </Fragment>
      ))}
      {rest > 0 && (
        <>
          {' and '}
          <Anchor
            component="button"
            inherit
            onClick={() => setUnfolded({ genes, more: more + MORE_AT_ONCE })}
          >
            {formatCount(rest)} more
          </Anchor>
        </>
      )}
    </>
  );
}
