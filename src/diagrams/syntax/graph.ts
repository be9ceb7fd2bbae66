import type { Scene } from '../../scene/scene.js';
import type { Label } from './labels/label.js';
import type { Styled } from './styling/style.js';

/** `TD` is read as `TB`. */
export type Direction = 'TB' | 'BT' | 'LR' | 'RL';

/** A node or a group, with the innermost group that holds it. */
export interface GroupMember {
  readonly id: string;
  readonly parent?: string;
}

/** A frame round nodes and other groups. It comes after its parent in a model's list, and may be empty. */
export interface Group extends Styled {
  /** No node has the same id, so an edge may end on it. */
  readonly id: string;
  readonly label: Label;
  readonly parent?: string;
  /** Only when the group states its own. */
  readonly direction?: Direction;
}

/** What a `click`, `link` or `callback` statement attaches. Unchecked: filter `href` before any output. */
export interface Link {
  readonly href?: string;
  readonly target?: string;
  readonly callback?: string;
  readonly tooltip?: string;
}

/** A whole diagram as one node of another. */
export interface Embedded {
  /** Its source, moved to the margin. */
  readonly text: string;
  /** `id@{ view: collapsed }`. It is drawn all the same, so that no word is lost. */
  collapsed?: boolean;
  /** Set by `parseWhole`. The host's parser cannot know the other types, as they are listed with it. */
  draw?: (
    width: number,
    options: { keepDirection: boolean; ascii: boolean; vector?: boolean },
  ) => EmbeddedDrawing;
}

export interface EmbeddedDrawing {
  readonly scene: Scene;
  readonly title: Label;
}
