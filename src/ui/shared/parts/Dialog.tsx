import { Modal, type ModalProps } from '@mantine/core';
import { createContext, useEffect, useState, type ReactElement } from 'react';

/** Closes the dialog that a part stands in. */
export const CloseDialog = createContext<(() => void) | undefined>(undefined);

/** What has the focus. A menu closes as the dialog opens, so its button stands for its items. */
function focusedControl(): Element | null {
  const button = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return button ? document.getElementById(button) : document.activeElement;
}

/** Open for as long as it is rendered. Afterwards the focus goes back to where it was. */
export function Dialog(props: Pick<ModalProps, 'title' | 'size' | 'onClose' | 'children'>): ReactElement {
  const [opener] = useState(focusedControl);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
  return (
    <CloseDialog value={props.onClose}>
      <Modal opened closeButtonProps={{ 'aria-label': 'Close' }} {...props} />
    </CloseDialog>
  );
}
