import type { Scene } from '../../scene/scene.js';
import type { Label } from '../syntax/labels/label.js';

/** A whole diagram as one node of another. */
export interface Embedded {
  /** Its source, moved to the margin. */
  readonly text: string;
  /** `id@{ view: collapsed }`. It is drawn all the same, so that no word is lost. */
  collapsed?: boolean;
  /** Set by `parseWhole`. The host's parser cannot know the other types, as they are listed with it. */
  draw?: (width: number, options: { keepDirection: boolean; ascii: boolean; vector?: boolean }) => Drawing;
}

export interface Drawing {
  readonly scene: Scene;
  readonly title: Label;
}
