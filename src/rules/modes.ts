/** The options that turn groups of rules on. */
interface Switches {
  mode?: string;
  fences?: boolean;
  mermaid?: boolean;
  normalize?: boolean;
  style?: string;
  /** Whether the host can read the files that markers name. */
  markers?: boolean;
}

interface ModeEntry {
  /** For the manual. */
  when: string;
  /** What to do about a finding, unless its rule has other advice. */
  help: string;
  /** `isChosen` tells that the `rules` option turns the rule on by name. */
  isOn: (switches: Switches, isChosen: boolean) => boolean;
}

const repairWith = (flags: string): string => `Run ascfix ${flags} to repair it.`;
const BY_HAND = 'A warning needs a repair by hand.';

/** The modes that the library's `fix` has too. */
export const LIBRARY_MODES = {
  always: { when: 'Always', help: `${repairWith('-i')} ${BY_HAND}`, isOn: () => true },
  fences: {
    when: 'With `fences`',
    help: `${repairWith('--all -i')} ${BY_HAND}`,
    isOn: ({ fences }) => fences === true,
  },
  diagram: {
    when: 'In diagram mode',
    help: `${repairWith('--all -i')} ${BY_HAND}`,
    isOn: ({ mode }) => mode === 'diagram',
  },
  normalize: {
    when: 'In diagram mode, with `normalize`',
    help: repairWith('--normalize -i'),
    isOn: ({ mode, normalize }, isChosen) => mode === 'diagram' && (isChosen || normalize === true),
  },
  style: {
    when: 'In diagram mode, with `style`',
    help: 'Run ascfix -i with the same --style to convert it.',
    isOn: ({ mode, style }) => mode === 'diagram' && style !== undefined,
  },
  mermaid: {
    when: 'With `mermaid`',
    help: `${repairWith('--mermaid -i')} What it leaves needs a repair by hand.`,
    isOn: ({ mermaid }) => mermaid === true,
  },
} satisfies Record<string, ModeEntry>;

export const MODES = {
  ...LIBRARY_MODES,
  markers: {
    when: 'In the command',
    help: 'Run ascfix -i to draw it again.',
    isOn: ({ markers }) => markers === true,
  },
  validate: {
    when: 'In `ascfix validate` alone',
    help: 'Correct the source, as the message says.',
    isOn: () => false,
  },
} satisfies Record<string, ModeEntry>;

export type Mode = keyof typeof MODES;
