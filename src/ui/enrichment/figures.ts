import type { Figure } from '../figure/figure';

export async function enrichmentFigures(): Promise<Figure[]> {
  return [];
}
