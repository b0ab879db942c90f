import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { useRef, type ReactElement } from 'react';
import { listed } from '../../../core/wording';
import { Dialog } from '../parts/Dialog';
import { FilePicker } from '../parts/FilePicker';
import { Message } from '../parts/Message';
import { attempt } from '../state/notices';
import { acceptDownload, download } from './actions';
import { closeDialog, type Shortfall } from './state';

interface Props {
  shortfall: Shortfall;
  onFiles: (files: File[]) => Promise<void>;
}

/** What did not come and why, with three ways on: again, without it, or by hand. */
export default function ShortfallDialog({ shortfall, onFiles }: Props): ReactElement {
  const {
    choice,
    download: { files, gaps },
  } = shortfall;
  const picker = useRef<HTMLInputElement>(null);
  const isUsable = files.some(({ kind, origin }) =>
    choice ? kind === 'annotation' || kind === 'gene-sets' : origin.role === 'ontology',
  );
  return (
    <Dialog
      title={isUsable ? 'A part of the download failed' : 'The download failed'}
      size="xl"
      onClose={closeDialog}
    >
      <Stack gap="xs">
        <Text>
          Your project is as it was.{' '}
          {isUsable &&
            `These came whole: ${listed(
              files.map(({ name }) => name),
              8,
            )}.`}
        </Text>
        <Message tone="warning">
          <Stack gap={6}>
            {gaps.map(({ what, why, effect, url }) => (
              <div key={what}>
                <b>{what}:</b> {why} {effect}
                <Anchor
                  href={url}
                  target="_blank"
                  rel="noreferrer"
                  display="block"
                  truncate
                  inherit
                  underline="always"
                >
                  {url}
                </Anchor>
              </div>
            ))}
          </Stack>
        </Message>
        <Text size="xs">
          A link may work where GeneTrawl was refused. Save its file, and drop it on this page.
        </Text>
        <Group gap={6}>
          {isUsable && (
            <Button onClick={() => attempt(() => acceptDownload(shortfall))}>Go on with what came</Button>
          )}
          <Button variant={isUsable ? 'default' : 'filled'} onClick={() => attempt(() => download(choice))}>
            Try again
          </Button>
          <Button variant="default" onClick={() => picker.current?.click()}>
            Choose the saved files
          </Button>
        </Group>
        <FilePicker ref={picker} label="The saved files" multiple onFiles={onFiles} />
      </Stack>
    </Dialog>
  );
}
