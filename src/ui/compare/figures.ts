import type { Figure } from '../figure/figure';

export async function compareFigures(): Promise<Figure[]> {
  return [];
}
