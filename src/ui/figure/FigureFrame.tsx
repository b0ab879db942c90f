import './figure.css';
import { Button, Group, Modal, Text } from '@mantine/core';
import { IconArrowsMaximize, IconArrowsMinimize, IconTable } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Table } from '../../core/table';
import { ExportMenu } from '../export/ExportMenu';
import { Boundary } from '../parts/Boundary';
import { IconButton } from '../parts/IconButton';
import { attempt } from '../state/notices';
import { DataTable } from '../table/DataTable';
import { figureFormats, type Figure } from './figure';

export interface FrameProps {
  /** Controls to the left of the export menu. */
  toolbar?: ReactNode;
  /** One line below the figure. */
  caption?: ReactNode;
  /** In pixels; without it the figure takes the height that is left. */
  height?: number;
}

/** The frame of every figure: the same export menu, and its data as a table. */
export function FigureFrame({
  figure,
  toolbar,
  caption,
  height,
  children,
}: FrameProps & { figure: Figure; children: ReactNode }): ReactElement {
  const [table, setTable] = useState<Table>();
  const [enlarged, setEnlarged] = useState(false);
  return (
    <figure
      className="fill"
      aria-label={figure.name}
      data-enlarged={enlarged}
      style={{
        gap: 6,
        margin: 0,
        height: enlarged ? undefined : height,
        flex: height ? 'none' : 1,
        minHeight: height ?? 260,
      }}
    >
      <Group gap={6}>
        {toolbar}
        <Group gap={6} ml="auto" wrap="nowrap">
          <Button
            variant="default"
            leftSection={<IconTable size={14} />}
            onClick={() => attempt(async () => setTable(await figure.table()))}
          >
            Data
          </Button>
          <ExportMenu name={figure.name} formats={figureFormats(figure)} />
          <IconButton
            label={enlarged ? 'Back to the tab' : 'Fill the window'}
            icon={enlarged ? IconArrowsMinimize : IconArrowsMaximize}
            onClick={() => setEnlarged(!enlarged)}
          />
        </Group>
      </Group>
      <div className="paper" tabIndex={0}>
        <Boundary>{children}</Boundary>
      </div>
      {caption && (
        <Text component="figcaption" size="xs" c="dimmed">
          {caption}
        </Text>
      )}
      {table && (
        <Modal opened onClose={() => setTable(undefined)} title={figure.name} size="80%">
          <DataTable name={figure.name} table={table} height={460} />
        </Modal>
      )}
    </figure>
  );
}
