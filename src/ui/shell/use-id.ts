import { useId as useReactId } from 'react';

/** Stands in for Mantine's, which takes a new id after mounting and so renders every field twice in one task. */
export function useId(given?: string): string {
  const id = useReactId();
  return given ?? id;
}
