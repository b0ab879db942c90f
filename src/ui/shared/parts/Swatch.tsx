import type { ReactElement } from 'react';

/** A colour beside the name that it belongs to. */
export function Swatch({ colour }: { colour: string }): ReactElement {
  const style = {
    display: 'inline-block',
    flex: 'none',
    width: 11,
    height: 11,
    borderRadius: 2,
    border: '1px solid #868e96',
  };
  return <span style={{ ...style, background: colour }} />;
}
