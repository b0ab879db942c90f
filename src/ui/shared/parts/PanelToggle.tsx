import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { setPanel, usePanels, type Panel } from '../state/panels';

/** A handle on the edge of an open panel, and a strip with its name in place of a folded one. */
export function PanelToggle({ panel, name }: { panel: Panel; name: string }): ReactElement {
  const open = usePanels((panels) => panels[panel]);
  const Arrow = open === (panel === 'settings') ? IconChevronLeft : IconChevronRight;
  const label = `${open ? 'Hide' : 'Show'} the ${name.toLowerCase()}`;
  return (
    <button
      type="button"
      className="panel-toggle"
      data-panel={panel}
      aria-expanded={open}
      aria-label={label}
      title={label}
      onClick={() => setPanel(panel, !open)}
    >
      <Arrow size={12} />
      {!open && <span>{name}</span>}
    </button>
  );
}
