import { TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { editProject, useHistory } from '../state/project';

export function ProjectControls(): ReactElement {
  const name = useHistory(({ project }) => project.name);
  return (
    <TextInput
      aria-label="Project name"
      w={180}
      value={name}
      onChange={({ target }) => editProject((project) => ({ ...project, name: target.value }), 'name')}
    />
  );
}
