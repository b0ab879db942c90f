import { useCallback } from 'react';
import { create } from 'zustand';

export type TabName = 'Data' | 'Network' | 'Enrichment' | 'Compare' | 'Ontology';

/** Genes that light up in the network: those of a chosen term, or of a list. */
export interface Highlight {
  label: string;
  genes: string[];
  term?: string;
}

interface View {
  tab: TabName;
  highlight?: Highlight;
  /** What is open or chosen in each tab, by a key such as `network/shown`. */
  open: Record<string, unknown>;
}

/** Where the user is looking. None of it is undone, and no result depends on it. */
export const useViewStore = create<View>(() => ({ tab: 'Data', open: {} }));

export function showTab(tab: TabName): void {
  useViewStore.setState({ tab });
}

export function highlight(genes: Highlight | undefined): void {
  useViewStore.setState({ highlight: genes });
}

export function setView(key: string, value: unknown): void {
  useViewStore.setState(({ open }) => ({ open: { ...open, [key]: value } }));
}

/** Opens an input or step in the Data tab. */
export function showData(id: string): void {
  setView('data/shown', id);
  showTab('Data');
}

export function resetView(tab: TabName = 'Data'): void {
  useViewStore.setState({ tab, highlight: undefined, open: {} });
}

/** Like useState, but it outlives a change of tab, and other tabs can set it through `setView`. */
export function useView<T>(key: string, initial: T): [T, (value: T) => void] {
  const value = useViewStore(({ open }) => open[key]) as T | undefined;
  return [value ?? initial, useCallback((next: T) => setView(key, next), [key])];
}
