import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { tableRecords, takeRows, type Table } from '../../../core/table';
import { Dialog } from '../parts/Dialog';
import { DataTable } from '../table/DataTable';

type Row = Record<string, string | number>;

/** Lets a row of a figure's table do what a click on its mark does, which is the keyboard's way into a canvas. */
export interface Marks {
  hint: string;
  onChoose: (row: Row, extend: boolean) => void;
  /** Where several can be chosen. */
  isChosen?: (row: Row) => boolean;
}

interface Props {
  name: string;
  table: Table;
  marks?: Marks;
  onClose: () => void;
}

/** The marks of a figure whose table has a `term` column. */
export function termMarks(onChoose: (term: string, list?: string) => void): Marks {
  return {
    hint: 'Choose a row for its term’s genes.',
    onChoose: ({ term, list }) => onChoose(String(term), list?.toString()),
  };
}

export function FigureData({ name, table, marks, onClose }: Props): ReactElement {
  const rowAt = (row: number): Row => tableRecords(takeRows(table, [row]))[0];
  const choose = (row: number, extend: boolean): void => {
    marks?.onChoose(rowAt(row), extend);
    if (!extend || !marks?.isChosen) onClose();
  };
  return (
    <Dialog onClose={onClose} title={name} size="80%">
      <DataTable
        name={name}
        table={table}
        inDialog
        toolbar={
          <Text size="xs" c="dimmed">
            {marks?.hint}
          </Text>
        }
        onChoose={marks && choose}
        isChosen={marks?.isChosen && ((row) => Boolean(marks.isChosen?.(rowAt(row))))}
      />
    </Dialog>
  );
}
