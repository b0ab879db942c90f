import { log } from './elementary';

// Below this, the recurrence carries x up to where the asymptotic series are exact (DLMF 5.11.2, 5.15.8).
const SERIES_FROM = 16;

export function digamma(x: number): number {
  let shift = 0;
  for (; x < SERIES_FROM; x++) shift -= 1 / x;
  const y = 1 / (x * x);
  return shift + log(x) - 0.5 / x - y * (1 / 12 - y * (1 / 120 - y * (1 / 252 - y * (1 / 240 - y / 132))));
}

export function trigamma(x: number): number {
  let shift = 0;
  for (; x < SERIES_FROM; x++) shift += 1 / (x * x);
  const y = 1 / (x * x);
  return shift + y / 2 + (1 + y * (1 / 6 - y * (1 / 30 - y * (1 / 42 - y * (1 / 30 - (y * 5) / 66))))) / x;
}

/** By halving: 1/x < trigamma(x) < 1/x + 1/x², and it falls throughout. */
export function inverseTrigamma(value: number): number {
  let [low, high] = [1 / value, 1 / value + 1 / Math.sqrt(value)];
  for (let i = 0; i < 100; i++) {
    const middle = (low + high) / 2;
    if (trigamma(middle) > value) low = middle;
    else high = middle;
  }
  return low;
}
