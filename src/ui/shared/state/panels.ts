import { create } from 'zustand';

export type Panel = 'settings' | 'side';
type Open = Record<Panel, boolean>;

interface Panels extends Open {
  /** The window has room for one panel only, and the header is compact. */
  narrow: boolean;
  /** How many details are there to be seen. */
  details: number;
  /** What was open before details unfolded the side panel. */
  before?: Open;
}

const [NARROW, TINY] = ['(width < 1200px)', '(width < 768px)'].map((query) => matchMedia(query));

const usual = (): Omit<Panels, 'details'> => ({
  narrow: NARROW.matches,
  settings: !TINY.matches,
  side: !NARROW.matches,
  before: undefined,
});

/** Which of the two side panels are unfolded. */
export const usePanels = create<Panels>(() => ({ ...usual(), details: 0 }));

export function setPanel(panel: Panel, open: boolean): void {
  const others = open && NARROW.matches ? { settings: false, side: false } : {};
  usePanels.setState({ ...others, [panel]: open, before: undefined });
}

export function revealDetails(): void {
  const { settings, side } = usePanels.getState();
  if (side) return;
  setPanel('side', true);
  usePanels.setState({ before: { settings, side } });
}

/** Keeps details in view, until the function that it gives is called. */
export function holdDetails(): () => void {
  usePanels.setState(({ details }) => ({ details: details + 1 }));
  revealDetails();
  return () =>
    usePanels.setState(({ details, before }) => ({
      details: details - 1,
      ...(details === 1 && { ...before, before: undefined }),
    }));
}

for (const query of [NARROW, TINY])
  query.addEventListener('change', () => {
    usePanels.setState(usual());
    if (usePanels.getState().details > 0) revealDetails();
  });
