import { Text } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useMemo,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { cellText, titleOf, type Column, type Table } from '../../../core/table';
import type { Sorting } from '../../../core/table-order';
import { columnLayout } from './column-layout';

export const ROW_HEIGHT = 28;
const SECOND_LINE = 7;
const LONGEST_CELL = 400;

/** Rows are numbered as in the table that was given, however they are sorted or filtered. */
export interface RowChoice {
  /** `extend` is true with Shift, Ctrl or Cmd. */
  onChoose?: (row: number, extend: boolean) => void;
  isChosen?: (row: number) => boolean;
  /** The column whose cells look like links. */
  linked?: number;
}

interface Props extends RowChoice {
  name: string;
  table: Table;
  rows: Uint32Array;
  sorting?: Sorting;
  onSort: (sorting: Sorting) => void;
}

/** The element that one of two arrow keys leads to. */
function siblingBy(
  { key, currentTarget }: KeyboardEvent<HTMLElement>,
  back: string,
  on: string,
): Element | null {
  if (key === back) return currentTarget.previousElementSibling;
  return key === on ? currentTarget.nextElementSibling : null;
}

/** The headings are one stop for Tab, however many they are. */
function onHeadingKey(event: KeyboardEvent<HTMLElement>): void {
  const next = siblingBy(event, 'ArrowLeft', 'ArrowRight');
  if (!next) return;
  event.preventDefault();
  next.querySelector('button')?.focus();
}

function Heading({
  column,
  lines,
  first,
  sorting,
  onSort,
}: { column: Column; lines: string[]; first: boolean } & Pick<Props, 'sorting' | 'onSort'>): ReactElement {
  const sorted = sorting?.column === column.name;
  // Large counts and small p-values are the interesting ones.
  const descending = sorted ? !sorting.descending : column.type === 'integer' || column.type === 'number';
  return (
    <div
      role="columnheader"
      data-number={column.type !== 'text'}
      title={column.hint}
      onKeyDown={onHeadingKey}
      aria-sort={sorted ? (sorting.descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        tabIndex={first ? 0 : -1}
        aria-label={titleOf(column) || 'unnamed column'}
        onClick={() => onSort({ column: column.name, descending })}
      >
        {lines.join('\n')}
        {sorted && (sorting.descending ? ' ↓' : ' ↑')}
      </button>
    </div>
  );
}

const isExtending = (event: KeyboardEvent | MouseEvent): boolean =>
  event.shiftKey || event.ctrlKey || event.metaKey;

function onRowKey(event: KeyboardEvent<HTMLElement>, choose: (extend: boolean) => void): void {
  const next = siblingBy(event, 'ArrowUp', 'ArrowDown');
  if (next instanceof HTMLElement) next.focus();
  else if (event.key === 'Enter' || event.key === ' ') choose(isExtending(event));
  else return;
  event.preventDefault();
}

/** Draws just the rows that are in sight. */
export function Grid({
  name,
  table,
  rows,
  sorting,
  onSort,
  onChoose,
  isChosen,
  linked,
}: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const { tracks, headings, wrapped } = useMemo(
    () => columnLayout(table, sorting?.column),
    [table, sorting?.column],
  );
  const headHeight = ROW_HEIGHT + (headings.some(({ length }) => length > 1) ? SECOND_LINE : 0);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const items = virtual.getVirtualItems();
  const firstInSight = virtual.range?.startIndex ?? 0;
  return (
    <div
      className="table"
      ref={scroller}
      role="grid"
      aria-label={name}
      aria-rowcount={rows.length + 1}
      style={{ scrollPaddingTop: headHeight }}
      tabIndex={0}
    >
      <div
        role="rowgroup"
        style={
          {
            '--columns': tracks,
            minWidth: 'min-content',
            height: headHeight + rows.length * ROW_HEIGHT,
            position: 'relative',
          } as CSSProperties
        }
      >
        <div className="table-row table-head" role="row" aria-rowindex={1} style={{ height: headHeight }}>
          {table.columns.map((column, i) => (
            <Heading
              key={i}
              column={column}
              lines={headings[i]}
              first={i === 0}
              sorting={sorting}
              onSort={onSort}
            />
          ))}
        </div>
        {items.map(({ index, start }) => (
          <div
            key={index}
            className="table-row"
            role="row"
            aria-rowindex={index + 2}
            aria-selected={isChosen?.(rows[index])}
            style={{ position: 'absolute', top: start + headHeight }}
            tabIndex={onChoose && (index === firstInSight ? 0 : -1)}
            onClick={onChoose && ((event) => onChoose(rows[index], isExtending(event)))}
            onKeyDown={onChoose && ((event) => onRowKey(event, (extend) => onChoose(rows[index], extend)))}
          >
            {table.columns.map((column, i) => {
              const text = cellText(column, rows[index]).slice(0, LONGEST_CELL);
              return (
                <div
                  key={i}
                  role="gridcell"
                  data-number={column.type !== 'text'}
                  data-linked={i === linked || undefined}
                  title={text.length > 16 ? text : undefined}
                >
                  {i === wrapped ? <span className="table-lines">{text}</span> : text}
                </div>
              );
            })}
          </div>
        ))}
        {rows.length === 0 && (
          <div role="row">
            <Text role="gridcell" size="xs" c="dimmed" p={8}>
              No rows.
            </Text>
          </div>
        )}
      </div>
    </div>
  );
}
