import { UserError } from '../../../errors';
import { nodeName, type Edges } from '../../../graph/network';

/** Gathers named edges from a file's lines. */
export class EdgeCollector {
  private index = new Map<string, number>();
  private from: number[] = [];
  private to: number[] = [];
  private r: number[] = [];
  readonly loops: string[] = [];

  node(cell: string | undefined, line: number): number {
    // Our own tables put an apostrophe before what a spreadsheet would run as a formula.
    const name = nodeName(cell?.replace(/^'(?=[=+\-@])/, '') ?? '');
    if (!name)
      throw new UserError({
        place: `line ${line}`,
        cause: 'A node’s name is missing.',
        remedy: 'Complete the line, or delete it.',
      });
    if (!this.index.has(name)) this.index.set(name, this.index.size);
    return this.index.get(name) as number;
  }

  edge(a: string, b: string | undefined, r: number, line: number): void {
    if (Math.abs(r) > 1) {
      throw new UserError({
        place: `line ${line}`,
        cause: `${r} is no correlation.`,
        remedy: 'Give a number from -1 to 1, or none.',
      });
    }
    const [from, to] = [this.node(a, line), this.node(b, line)];
    if (from === to) this.loops.push(a);
    this.from.push(from);
    this.to.push(to);
    this.r.push(r);
  }

  get nodes(): string[] {
    return [...this.index.keys()];
  }

  get edges(): Edges {
    return { from: Uint32Array.from(this.from), to: Uint32Array.from(this.to), r: Float64Array.from(this.r) };
  }
}
