import { InvalidArgumentError } from 'commander';

export function numberBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!(value >= min && value <= max))
      throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
    return value;
  };
}

export function wholeNumber(min: number, max = Infinity): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(
      `Give a whole number ${max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`}.`,
    );
  };
}

export function trueOrFalse(text: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw new InvalidArgumentError('Give true or false.');
  return text.toLowerCase() === 'true';
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
