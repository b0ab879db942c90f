import { Box } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

export function Message({
  tone = 'note',
  children,
}: {
  tone?: 'note' | 'warning' | 'problem';
  children: ReactNode;
}): ReactElement {
  return (
    <Box
      className="message"
      data-tone={tone}
      role={tone === 'problem' ? 'alert' : 'status'}
      fz={tone === 'problem' ? 'sm' : 'xs'}
      flex="none"
    >
      {children}
    </Box>
  );
}
