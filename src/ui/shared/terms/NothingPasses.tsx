import { Button, List } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Cutoffs } from '../../../core/enrichment/significance';
import { Empty } from '../parts/Empty';

interface Props {
  current: Cutoffs;
  nearest?: Cutoffs;
  /** Why no term is significant, where none is. */
  reasons?: string[];
  onLoosen: (cutoffs: Cutoffs) => void;
  children?: ReactNode;
}

/** Says that no term passes, and offers the nearest cutoff at which one does. */
export function NothingPasses({ current, nearest, reasons = [], onLoosen, children }: Props): ReactElement {
  const looser = [
    nearest && nearest.maxAdjusted > current.maxAdjusted && `FDR or adjusted p ≤ ${nearest.maxAdjusted}`,
    nearest && nearest.maxP > current.maxP && `p ≤ ${nearest.maxP}`,
  ].filter(Boolean);
  return (
    <Empty
      title={reasons.length > 0 ? 'No term is significant' : 'No term passes the filters'}
      text={
        looser.length > 0
          ? 'That is a result too. A looser cutoff shows the best terms, but they are then likelier to be chance.'
          : 'No cutoff would help: loosen the other filters, such as counts, sizes, aspects or the subset.'
      }
    >
      {reasons.length > 0 && (
        <List size="sm" ta="left" w="100%" spacing={4} mb={6}>
          {reasons.map((reason) => (
            <List.Item key={reason}>{reason}</List.Item>
          ))}
        </List>
      )}
      {nearest && looser.length > 0 && (
        <Button onClick={() => onLoosen(nearest)}>Use {looser.join(' and ')}</Button>
      )}
      {children}
    </Empty>
  );
}
