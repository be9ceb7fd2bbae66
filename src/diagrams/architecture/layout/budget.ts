/** Work that is left, in units of about the same time. It is counted, not timed, so every machine draws alike. */
export class Budget {
  constructor(private left: number) {}

  get isSpent(): boolean {
    return this.left < 0;
  }

  /** Tells whether there was enough. */
  spend(work: number): boolean {
    this.left -= work;
    return !this.isSpent;
  }
}
