const ROWS_IN_BLOCK = 256;

/**
 * Rows of numbers that start at zero. They are kept in typed arrays because the collector lets the heap grow to
 * several times what is alive in it, and a season has tens of thousands of rows.
 */
export class Grid {
  readonly #blocks: (Float64Array | undefined)[] = [];

  constructor(private readonly width: number) {}

  get(row: number, column: number): number {
    return this.#blocks[Math.floor(row / ROWS_IN_BLOCK)]?.[(row % ROWS_IN_BLOCK) * this.width + column] ?? 0;
  }

  add(row: number, column: number, amount: number): void {
    const block = (this.#blocks[Math.floor(row / ROWS_IN_BLOCK)] ??= new Float64Array(ROWS_IN_BLOCK * this.width));
    (block[(row % ROWS_IN_BLOCK) * this.width + column] as number) += amount;
  }
}
