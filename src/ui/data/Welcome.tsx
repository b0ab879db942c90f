import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { attempt } from '../state/notices';

export function Welcome(): ReactElement {
  return (
    <div>
      <input
        type="file"
        multiple
        aria-label="Add files"
        onChange={({ target }) =>
          attempt(async () => (await import('./intake')).addFiles([...(target.files ?? [])]))
        }
      />
      <Button onClick={() => attempt(async () => (await import('../shell/example')).loadExample())}>
        Load example
      </Button>
    </div>
  );
}
