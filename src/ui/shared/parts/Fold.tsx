import { Stack } from '@mantine/core';
import { useState, type ReactElement, type ReactNode } from 'react';

interface Props {
  title: string;
  /** A part of the settings, with a heading and a rule, as against a few rare options. */
  section?: boolean;
  open?: boolean;
  children: ReactNode;
}

export function Fold({ title, section, open: initial = false, children }: Props): ReactElement {
  const [open, setOpen] = useState(initial);
  return (
    <details
      className="fold"
      data-section={section}
      open={open}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{title}</summary>
      {open && (
        <Stack gap={8} pt={8}>
          {children}
        </Stack>
      )}
    </details>
  );
}
