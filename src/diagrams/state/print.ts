import { embeddedLines } from '../embedded/block.js';
import type { Link } from '../syntax/graph.js';
import type { Label } from '../syntax/labels/label.js';
import { quotedTooltip, quotedUrl } from '../syntax/print/links.js';
import { endsInDirection, LETTER, type Namer, namer } from '../syntax/print/names.js';
import { type StyleGrammar, styleLines } from '../syntax/print/styling.js';
import { escaper, isSameLabel, labelText, phrase, type Printout, quoted } from '../syntax/print/text.js';
import type { State, StateDiagram, StateNote } from './model.js';
import { StateScopes } from './print-scopes.js';

const ID = new RegExp(`^${LETTER}+(?:[./]${LETTER}+)*$`);
const KEYWORD =
  /^(?:click|href|default|state|stateDiagram|note|class|classDef|style|scale|as|title|accTitle|accDescr)\b/i;
const isWritable = (id: string): boolean => ID.test(id) && !KEYWORD.test(id) && !endsInDirection(id);
const STYLE_GRAMMAR: StyleGrammar = {
  value: /^(?!.*%%)[\w#%.'!+/-][\w#%.,'"!+/() -]*$/,
  isClassName: (name) => /^\w+$/.test(name) && isWritable(name),
};
const escapeText = escaper(/[;{]|:(?=:|$)|^:|\[(?=\[)/);
const escapeNote = escaper(/[;{:]|\[(?=\[)/);

export function printState(diagram: StateDiagram): Printout {
  const { direction, states, groups, notes } = diagram;
  const terminals = terminalsOf(diagram);
  const members = [...states, ...groups.filter(({ kind }) => kind === 'composite')];
  const named = members.filter(({ id }) => !terminals.has(id));
  // Statements of style take ASCII names alone.
  const styled = new Set(
    named.filter((each) => each.classes.length + each.declarations.length > 0).map(({ id }) => id),
  );
  const rename = namer(
    named.map(({ id }) => id),
    (id) => isWritable(id) && (!styled.has(id) || /^\w+$/.test(id)),
  );
  const name = (id: string): string => (terminals.has(id) ? '[*]' : rename(id));

  const scopes = fillScopes(diagram, terminals, name);
  scopes.settle(named, name);
  const hasDefault = diagram.classDefinitions.some((definition) => definition.name === 'default');
  // Mermaid refuses to define `default` here, so it becomes a class like any other.
  const elements = named.map(({ id, kind, classes, declarations }) => ({
    id,
    classes: hasDefault && kind !== 'composite' && /^\w+$/.test(name(id)) ? ['default', ...classes] : classes,
    declarations,
  }));
  const statements = [
    ...(direction === 'TB' ? [] : [`direction ${direction}`]),
    ...scopes.print(({ id, label }, isFirst) =>
      isFirst && !isSameLabel(label, [name(id)]) ? described(label, name(id)) : `state ${name(id)}`,
    ),
    ...notes.map((note, index) => noteLine(note, index, name)),
    ...styleLines(diagram.classDefinitions, elements, name, STYLE_GRAMMAR),
    ...named.flatMap(({ id, link }) => clickLine(name(id), link)),
  ];
  return { header: 'stateDiagram-v2', statements };
}

/** The starts and ends that `[*]` can stand for, by id: one of each in a group, with transitions that fit. */
function terminalsOf({ states, transitions }: StateDiagram): Map<string, State> {
  const byId = new Map(states.map((state) => [state.id, state]));
  const isTerminal = ({ kind }: State): boolean => kind === 'start' || kind === 'end';
  const fits = new Map<string, boolean>();
  for (const { from, to } of transitions) {
    for (const [id, otherId, kind] of [
      [from, to, 'start'],
      [to, from, 'end'],
    ]) {
      const [own, other] = [byId.get(id), byId.get(otherId)];
      const isApart =
        other && other.parent !== own?.parent && (isTerminal(other) || other.parent === undefined);
      fits.set(id, (fits.get(id) ?? true) && own?.kind === kind && !isApart);
    }
  }
  const places = new Set<string>();
  const terminals = states.filter(({ id, kind, label, parent }) => {
    const place = `${kind} ${parent ?? ''}`;
    const isWritten = fits.get(id) ?? kind === 'start';
    return isWritten && label.length === 0 && !places.has(place) && places.add(place);
  });
  return new Map(terminals.map((state) => [state.id, state]));
}

/** Writes the transitions in order, and declares states between them so that these keep their order too. */
function fillScopes(diagram: StateDiagram, terminals: ReadonlyMap<string, State>, name: Namer): StateScopes {
  const { states, groups, transitions } = diagram;
  const scopes = new StateScopes(groups);
  const parents = new Map([...states, ...groups].map(({ id, parent }) => [id, parent]));
  const places = new Map(states.map(({ id }, index) => [id, index]));
  const connected = new Set(transitions.flatMap(({ from, to }) => [from, to]));
  let next = 0;

  function declare(state: State, isImplied: boolean): void {
    const { id, parent } = state;
    const isTerminal = terminals.has(id);
    const own = isTerminal ? [] : declaration(state, name(id));
    const isNeeded = isTerminal ? !connected.has(id) : !isImplied;
    const lines = own.length === 0 && isNeeded ? [name(id)] : own;
    const isInside = isTerminal || scopes.has(parent) || scopes.canAddInOrder(parent);
    if (lines.length > 0) scopes.add(isInside ? parent : undefined, lines, [id]);
  }

  for (const { from, to, label } of transitions) {
    const [tail, head] = [places.get(from) ?? -1, places.get(to) ?? -1];
    const last = Math.max(tail, head);
    const isImplied = (index: number): boolean => index === last || (index === tail && head === tail + 1);
    // A state that follows a new `[*]` can only be described after the transition.
    const waits = tail >= next && head === tail + 1 && terminals.has(from);
    for (; next <= last - Number(waits); next++) {
      declare(states[next], isImplied(next) && (next === last || !hasDeclaration(states[last], name)));
    }
    const terminal = terminals.get(from) ?? terminals.get(to);
    const home = parents.get(from) === parents.get(to) ? parents.get(from) : undefined;
    const scope = terminal ? terminal.parent : scopes.canAddInOrder(home) ? home : undefined;
    const text = label.length > 0 && `: ${labelText(label, escapeText)}`;
    scopes.add(scope, [phrase(name(from), '-->', name(to), text)], [from, to]);
    if (waits) declare(states[next++], true);
  }
  for (const state of states.slice(next)) declare(state, false);
  for (const { id } of groups) scopes.include(id);
  return scopes;
}

function hasDeclaration(state: State, name: Namer): boolean {
  return name(state.id) !== '[*]' && declaration(state, name(state.id)).length > 0;
}

function declaration({ kind, label, details, embedded }: State, name: string): string[] {
  if (embedded) return embeddedLines(name, [...label, ...details], embedded);
  const isImplied = details.length === 0 && isSameLabel(label, kind === 'state' ? [name] : []);
  return [
    ...(kind === 'state' ? [] : [`state ${name} <<${kind}>>`]),
    ...(isImplied ? [] : [described(label, name)]),
    ...(details.length > 0 ? [`${name} : ${labelText(details, escapeText)}`] : []),
  ];
}

function described(label: Label, name: string): string {
  return `state ${quoted(label, escapeText)} as ${name}`;
}

function noteLine({ target, side, label }: StateNote, index: number, name: Namer): string {
  if (target === undefined) return `note ${quoted(label, escapeNote)} as note${index}`;
  return `note ${side} of ${name(target)} : ${labelText(label, escapeNote) || '#32;'}`;
}

function clickLine(name: string, { href, tooltip }: Link = {}): string[] {
  if (!href) return [];
  return [
    `click ${name} ${tooltip ? `${quotedUrl(href)} ${quotedTooltip(tooltip)}` : `href ${quotedUrl(href)}`}`,
  ];
}
