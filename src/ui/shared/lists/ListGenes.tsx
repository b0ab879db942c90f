import { Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Input, Step } from '../../../project/model';
import { Answer } from '../parts/Answer';
import { Dialog } from '../parts/Dialog';
import { WarningsOf } from '../parts/Warnings';
import { useQuery } from '../state/use-query';
import { DataTable } from '../table/DataTable';
import type { ChosenLists } from './actions';

export function ListGenes({
  chosen,
  node,
  onClose,
}: {
  chosen: ChosenLists;
  node?: Input | Step;
  onClose: () => void;
}): ReactElement {
  const query = useQuery('listTable', { references: chosen.references });
  return (
    <Dialog onClose={onClose} title={chosen.name} size="lg">
      <Stack gap="xs">
        {node && <WarningsOf ids={[node.id]} />}
        <Answer query={query}>{(table) => <DataTable name={chosen.name} table={table} inDialog />}</Answer>
      </Stack>
    </Dialog>
  );
}
