// Not Intl.NumberFormat, whose tables take longer to load than a small command to run.
export function formatCount(count: number): string {
  return String(count).replace(/^-?\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** "1 gene", "8,772 genes". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** 0.032 or 3.2e-8, and never 0. */
export function formatP(p: number): string {
  if (Number.isNaN(p)) return 'NA';
  if (p < 1e-300) return '<1e-300';
  if (p === 1) return '1';
  return p < 0.001 ? p.toExponential(1) : p.toPrecision(2);
}

export function formatNumber(value: number): string {
  if (Number.isNaN(value)) return 'NA';
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : '-Inf';
  const size = Math.abs(value);
  if (size !== 0 && (size < 0.001 || size >= 1e9)) return value.toExponential(2);
  return size >= 1000 ? formatCount(Math.round(value)) : String(Number(value.toPrecision(3)));
}

/** "40 kB", "3.2 MB", "1.3 GB". */
export function formatBytes(bytes: number): string {
  const [unit, size] = bytes >= 1e9 ? ['GB', 1e9] : bytes >= 1e6 ? ['MB', 1e6] : ['kB', 1e3];
  return `${Number((bytes / size).toPrecision(2))} ${unit}`;
}

/** "A, B and C", or "A, B, C and 9 more". */
export function listed(names: readonly string[], most = 5): string {
  if (names.length > most)
    return `${names.slice(0, most).join(', ')} and ${formatCount(names.length - most)} more`;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}
