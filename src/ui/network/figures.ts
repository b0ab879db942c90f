import type { Figure } from '../figure/figure';

export async function networkFigures(): Promise<Figure[]> {
  return [];
}
