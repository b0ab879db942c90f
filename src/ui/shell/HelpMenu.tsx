import { Menu } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import pages from 'virtual:manual';
import { version } from '../../../package.json';
import { IconButton } from '../shared/parts/IconButton';

function links(guides: boolean): ReactElement[] {
  return pages
    .filter(({ guide }) => guide === guides)
    .map(({ title, href }) => (
      <Menu.Item key={href} component="a" href={href} target="_blank">
        {title}
      </Menu.Item>
    ));
}

export function HelpMenu(): ReactElement {
  return (
    <Menu>
      <Menu.Target>
        <IconButton label="Help" icon={IconHelp} />
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Guides</Menu.Label>
        {links(true)}
        <Menu.Label>The manual of GeneTrawl {version}</Menu.Label>
        {links(false)}
      </Menu.Dropdown>
    </Menu>
  );
}
