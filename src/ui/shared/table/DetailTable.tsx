import { Table } from '@mantine/core';
import { Fragment, type ReactElement } from 'react';

interface Props {
  headings: string[];
  /** A name, and then its numbers as they are shown. */
  rows: { cells: string[]; bold?: boolean }[];
}

/** A few numbers in the details, where a `DataTable` has no room. */
export function DetailTable({ headings, rows }: Props): ReactElement {
  return (
    <Table
      fz="xs"
      verticalSpacing={1}
      horizontalSpacing={3}
      withRowBorders={false}
      style={{ whiteSpace: 'nowrap' }}
    >
      <Table.Thead>
        <Table.Tr>
          {headings.map((heading) => (
            <Table.Th key={heading}>{heading}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map(({ cells: [name, ...numbers], bold }, row) => (
          <Table.Tr key={row} fw={bold ? 700 : undefined}>
            <Table.Td style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
              {/* A file's name breaks best after an underscore. */}
              {name.split(/(?<=_)/).map((part, i) => (
                <Fragment key={i}>
                  {part}
                  <wbr />
                </Fragment>
              ))}
            </Table.Td>
            {numbers.map((number, i) => (
              <Table.Td key={i}>{number}</Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
