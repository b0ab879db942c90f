import type { Figure } from '../figure/figure';

export async function dataFigures(): Promise<Figure[]> {
  return [];
}
