import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import { Answer } from '../../shared/parts/Answer';
import { Empty } from '../../shared/parts/Empty';
import { useQuery } from '../../shared/state/use-query';
import { useView } from '../../shared/state/view';
import { DataTable } from '../../shared/table/DataTable';
import type { OntologyProps } from './state';

export function GenesPane({ basis, term }: OntologyProps): ReactElement {
  const [below, setBelow] = useView('ontology/descendants', true);
  const query = useQuery('ontologyTermGenes', term ? { basis, term, direct: !below } : undefined);
  if (!term) return <Empty title="No term is chosen" text="Choose one under Browse to see its genes." />;
  const toolbar = (
    <Checkbox
      label="With those of its descendants"
      checked={below}
      onChange={({ target }) => setBelow(target.checked)}
    />
  );
  return (
    <Answer query={query} fill>
      {(table) => <DataTable name={`Genes of ${term}`} table={table} toolbar={toolbar} />}
    </Answer>
  );
}
