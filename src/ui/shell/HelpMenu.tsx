import { Menu } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import guides from 'virtual:manual';
import { version } from '../../../package.json';
import { IconButton } from '../shared/parts/IconButton';

const MANUAL = [
  { title: 'Which analysis do I need?', href: 'help/docs/questions.html' },
  { title: 'Glossary', href: 'help/docs/glossary.html' },
  { title: 'All pages', href: 'help/README.html#the-manual' },
];

function links(pages: typeof guides): ReactElement[] {
  return pages.map(({ title, href }) => (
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
        <Menu.Label>The manual of GeneTrawl {version}</Menu.Label>
        {links(MANUAL)}
        <Menu.Label>Guides, with files to try</Menu.Label>
        {links(guides)}
      </Menu.Dropdown>
    </Menu>
  );
}
