import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { working } from '../state/engine';
import { attempt } from '../state/notices';
import { download, type ExportFormat } from './download';

export function ExportMenu({
  name,
  formats,
}: {
  name: string;
  formats: readonly ExportFormat[];
}): ReactElement {
  const save = ({ label, suffix, make }: ExportFormat): Promise<void> =>
    attempt(() => working(`Making ${label}`, async () => download(name, suffix, await make())));
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" flex="none" leftSection={<IconDownload size={14} />}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="80vh" style={{ overflow: 'auto' }}>
        {formats.map((format) => (
          <Menu.Item key={format.label} onClick={() => save(format)}>
            {format.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
