import { quote } from '../syntax/cursor.js';
import type { Label } from '../syntax/labels/label.js';
import { type Slip, insert } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { checkCount, endLine, expectSign, nextLine, readChartTitle, toLabel } from '../syntax/values.js';
import type { Link, Spot, SpotKind, Stage, WardleyMap } from './model.js';
import {
  DECIMAL,
  DECIMAL_OR_WHOLE,
  KEYWORD,
  WHOLE,
  readFraction,
  readName,
  readPair,
  readValue,
  toFraction,
} from './tokens.js';

const MAX_STATEMENTS = 1000;
const MAX_STAGES = 20;
const STAGES = ['Genesis', 'Custom Built', 'Product', 'Commodity'];
/** It tells a link from a statement, even where its first name starts with a keyword. */
const HAS_ARROW = /(?!evolution|evolve[ \t])[^\n"'[;%<>]*(?:[<>]|\+')/y;
const BEFORE_BRACKET = /(?:[^\n[{"%]|%(?!%))*/y;
const BEFORE_NUMBER = /(?:[^\n"%>[\d.-]|%(?!%)|-(?!-?>)|(?![\d.]{1,30}[ \t]{0,80}(?:$|;|%%))[\d.])*/my;
const BEFORE_COMMENT = /(?:[^\n%]|%(?!%))*/y;
const STAGE_NAME = /(?:[^\n@/%;>-]|%(?!%)|-(?!-?>))*/y;
/** It stops at whatever may start a remark or another kind of label, which would else pass for a part of the name. */
const LINK_END = /(?:[^\n"';:|=#[<>+%/-]|(?<=\w)['#]|\+(?![<>'])|%(?!%)|\/(?!\/)|-(?!(?:-|\.-)?>))*/y;
const PORT = /[ \t]*\+(<>|[<>])/y;
const ARROW = /[ \t]*(?:(-\.->)|-{0,2}>|\+'([^']*)'(<>|[<>]))/y;
const SOURCING = /[ \t]*\([ \t]*(build|buy|outsource|market)[ \t]*\)/y;
const INERTIA = /[ \t]*(?:inertia|\([ \t]*inertia[ \t]*\))/y;

/** A use of a name, whose component may come later. */
interface Mention {
  name: Label;
  offset: number;
  /** If the name needs quotes. */
  slip?: Slip;
}

type LinkDraft = Omit<Link, 'from' | 'to'> & { from: Mention; to: Mention };
type Form = Pick<Spot, 'label' | 'evolution'>;

interface Draft {
  components: Map<string, Spot>;
  remarks: Spot[];
  links: LinkDraft[];
  evolutions: (Mention & { targetOffset: number; target: number })[];
  pipelines: (Mention & { forms: Form[] })[];
  stages: Stage[];
  size?: number[];
  statements: number;
}

const idOf = (name: Label): string => name.join('\n');

export function parseWardley(source: Source): WardleyMap {
  const draft: Draft = {
    components: new Map(),
    remarks: [],
    links: [],
    evolutions: [],
    pipelines: [],
    stages: evenStages(STAGES.map((name) => [name])),
    statements: 0,
  };
  while (nextLine(source)) {
    if (readChartTitle(source)) continue;
    checkCount(source, ++draft.statements, 'statements', MAX_STATEMENTS);
    readStatement(source, draft);
    endLine(source);
  }
  return resolve(source, draft);
}

function readStatement(source: Source, draft: Draft): void {
  const keyword = source.sees(HAS_ARROW) ? undefined : source.take(KEYWORD);
  if (!keyword) draft.links.push(readLink(source));
  else if (keyword === 'size')
    draft.size = readPair(source, '[width, height]', () => readValue(source, WHOLE));
  else if (keyword === 'evolution') draft.stages = readStages(source);
  else if (keyword === 'evolve')
    draft.evolutions.push({
      ...readMention(source, BEFORE_NUMBER),
      targetOffset: source.offset,
      target: readValue(source, DECIMAL),
    });
  else if (keyword === 'pipeline')
    draft.pipelines.push({ ...readMention(source, BEFORE_BRACKET), forms: readForms(source, draft) });
  else if (keyword === 'annotations') readPlace(source, DECIMAL_OR_WHOLE);
  else if (keyword === 'annotation') draft.remarks.push(readAnnotation(source));
  else {
    const label = readName(source, BEFORE_BRACKET, 'a name', keyword === 'note');
    const spot: Spot = { kind: keyword as SpotKind, label, ...readPlace(source) };
    if (keyword === 'component') spot.traits = readTraits(source);
    if (keyword === 'component' || keyword === 'anchor') draft.components.set(idOf(label), spot);
    else draft.remarks.push(spot);
  }
}

function readMention(source: Source, bare: RegExp, what?: string): Mention {
  source.skipSpaces();
  const { offset, slips } = source;
  const count = slips.length;
  return { offset, name: readName(source, bare, what), slip: slips.at(count) };
}

function readPlace(source: Source, accepted = DECIMAL): Pick<Spot, 'visibility' | 'evolution'> {
  const [visibility, evolution] = readPair(source, '[visibility, evolution]', () =>
    readFraction(source, accepted),
  );
  return { visibility, evolution };
}

/** The offset suits Mermaid's own picture, and no other. */
function skipLabelOffset(source: Source): void {
  if (source.eat(/[ \t]*label/y))
    readPair(source, '[x, y]', () => {
      source.eat(/[ \t]*-/y);
      return readValue(source, WHOLE);
    });
}

function readTraits(source: Source): string[] {
  skipLabelOffset(source);
  const sourcing = source.match(SOURCING)?.slice(1) ?? [];
  return source.eat(INERTIA) ? [...sourcing, 'inertia'] : sourcing;
}

/** `1, [0.5, 0.5] "Text"` */
function readAnnotation(source: Source): Spot {
  const number = readValue(source, WHOLE);
  const { offset } = source;
  if (!source.eat(/[ \t]*,/y))
    source.warn('Found no "," after the number; Mermaid expects one', offset, insert(offset, ','));
  const place = readPlace(source, DECIMAL_OR_WHOLE);
  return { kind: 'annotation', number, ...place, label: readName(source, BEFORE_COMMENT, 'a text', true) };
}

/** `A -> B`, `A -.-> B; label`, `A +<> B` or `A +'label'> B` */
function readLink(source: Source): LinkDraft {
  const statement = 'a statement such as "component Oven [0.5, 0.5]", or a link such as "A -> B"';
  const from = readMention(source, LINK_END, statement);
  const port = source.match(PORT)?.[1];
  const arrow = source.match(ARROW);
  const [, dashes, flowLabel, arrowFlow] = arrow ?? [];
  // Mermaid needs no arrow where quotes tell the two names apart.
  if (!port && !arrow && !source.sees(/[ \t]*["']|(?<=["'])[ \t]*\w/y))
    source.expected(statement, from.offset);
  const to = readMention(source, LINK_END);
  const endPort = source.match(PORT)?.[1];
  const remark = source.match(/[ \t]*;([^\n]+)/y)?.[1];
  const flow = (port ?? endPort ?? arrowFlow) as Link['flow'];
  return {
    from,
    to,
    flow,
    isDashed: dashes !== undefined,
    label: toLabel(source, flowLabel ?? remark ?? ''),
  };
}

/** `Idea@0.3 / Concept -> Habit@1.0`. The boundaries count only if every stage has one. */
function readStages(source: Source): Stage[] {
  const labels: Label[] = [];
  const ends: number[] = [];
  do {
    const name = readName(source, STAGE_NAME, "a stage's name");
    if (source.eat(/[ \t]*@/y)) ends.push(Math.min(1, readValue(source, DECIMAL)));
    const second = source.eat(/[ \t]*\//y) && readName(source, STAGE_NAME);
    const label = second ? [`${name.join(' ')} / ${second.join(' ')}`] : name;
    checkCount(source, labels.push(label), 'stages', MAX_STAGES);
  } while (source.eat(/[ \t]*->/y));
  if (labels.length < 2) source.expected('"->" and another stage');
  if (ends.length < labels.length) return evenStages(labels);
  let start = 0;
  return labels.map((label, index) => ({ label, start, end: (start = Math.max(start, ends[index])) }));
}

function evenStages(labels: readonly Label[]): Stage[] {
  return labels.map((label, at) => ({ label, start: at / labels.length, end: (at + 1) / labels.length }));
}

function readForms(source: Source, draft: Draft): Form[] {
  expectSign(source, '{');
  const opener = source.offset - 1;
  const forms: Form[] = [];
  for (;;) {
    endLine(source);
    source.eat(';');
    source.skipBlank();
    if (source.atEnd) source.unclosedBlock('a pipeline', '}', opener);
    if (source.eat('}')) break;
    if (!source.eat('component')) source.expected('"component Name [evolution]" or "}"');
    checkCount(source, ++draft.statements, 'statements', MAX_STATEMENTS);
    const label = readName(source, BEFORE_BRACKET);
    expectSign(source, '[', '"[evolution]"');
    forms.push({ label, evolution: readFraction(source) });
    expectSign(source, ']');
    skipLabelOffset(source);
  }
  if (forms.length === 0) source.warn('Found an empty pipeline; Mermaid expects a component in it', opener);
  return forms;
}

function resolve(source: Source, draft: Draft): WardleyMap {
  const { components, remarks, stages, size } = draft;
  const named = new Map(components);
  for (const { name, offset, forms } of draft.pipelines) {
    const pipeline =
      components.get(idOf(name)) ??
      source.fail(`Found the pipeline ${quote(idOf(name))}; expected the name of a component`, offset);
    for (const form of forms) {
      const spot: Spot = { ...form, kind: 'form', visibility: pipeline.visibility };
      pipeline.kind = 'pipeline';
      (pipeline.forms ??= []).push(spot);
      for (const id of [idOf(form.label), `${idOf(name)}_${idOf(form.label)}`])
        if (!named.has(id)) named.set(id, spot);
    }
  }
  const find = ({ name, offset, slip }: Mention): Spot | undefined => {
    const spot = named.get(idOf(name));
    // What names nothing, such as `B, C`, may be no name at all, and quotes would hide the mistake.
    if (!spot && slip) slip.fix = undefined;
    if (!spot)
      source.warnOfHidden(
        `Found ${quote(idOf(name))}, which names no component; Mermaid leaves its line out`,
        offset,
      );
    return spot;
  };
  for (const evolution of draft.evolutions) {
    const spot = find(evolution);
    // Mermaid checks the range only for a name that it knows.
    if (!spot) continue;
    const target = toFraction(source, evolution.target, evolution.targetOffset);
    if (spot.evolution !== target) spot.evolvesTo = target;
  }
  const links = draft.links.flatMap((link): Link[] => {
    const [from, to] = [find(link.from), find(link.to)];
    // The frame round a pipeline's forms already says that they belong to it.
    if (from && to?.forms?.includes(from) && link.label.length === 0 && !link.flow) return [];
    return [{ ...link, from: from ?? link.from.name, to: to ?? link.to.name }];
  });
  return { spots: [...components.values(), ...remarks], links, stages, size };
}
