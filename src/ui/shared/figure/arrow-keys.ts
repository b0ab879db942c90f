/** Across and down: each is -1, 0 or 1. */
export type Way = [number, number];

export const ARROW_WAYS = new Map<string, Way>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

/** How far one press pans a figure. */
export const PAN_PIXELS = 60;
