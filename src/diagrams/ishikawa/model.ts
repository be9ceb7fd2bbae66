import type { Label } from '../syntax/labels/label.js';

export interface Ishikawa {
  /** Its children are the main causes. */
  readonly effect?: Cause;
}

export interface Cause {
  readonly label: Label;
  readonly children: Cause[];
}
