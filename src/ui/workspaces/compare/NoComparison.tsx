import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { defaultBasis } from '../../../project/default-basis';
import { finalNodesOf } from '../../../project/steps';
import type { ValueKind } from '../../../project/values';
import { Empty } from '../../shared/parts/Empty';
import { attempt } from '../../shared/state/notices';
import { useProject } from '../../shared/state/project';
import { showTab } from '../../shared/state/view';
import { compareLists, compareTables, startComparison } from '../../shared/start/comparison';

export function NoComparison(): ReactElement {
  const project = useProject();
  const ids = (...kinds: ValueKind[]): string[] => finalNodesOf(project, ...kinds).map(({ id }) => id);
  const [results, lists, tables] = [ids('enrichment', 'results'), ids('gene-list'), ids('deg')];
  const canEnrich = defaultBasis(project).annotation !== '';
  const offers = [
    results.length > 0 && { label: 'Compare all results', run: () => startComparison(results) },
    canEnrich &&
      lists.length > 0 && { label: 'Enrich and compare all lists', run: () => compareLists(lists) },
    canEnrich &&
      tables.length > 1 && { label: `Compare the ${tables.length} tables`, run: () => compareTables(tables) },
  ].filter((offer) => offer !== false);
  return (
    <Empty
      title={offers.length > 0 ? 'What do your lists share?' : 'There are no results to compare'}
      text="Compare shows terms across many lists. It takes the project’s enrichments, and dropped results of g:Profiler, clusterProfiler, DAVID, GSEA and other tools."
    >
      {offers.map(({ label, run }, i) => (
        <Button key={label} variant={i === 0 ? 'filled' : 'default'} onClick={() => attempt(run)}>
          {label}
        </Button>
      ))}
      {offers.length === 0 && <Button onClick={() => showTab('Enrichment')}>Go to Enrichment</Button>}
    </Empty>
  );
}
