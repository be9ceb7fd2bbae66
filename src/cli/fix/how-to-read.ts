import { dirname } from 'node:path';
import { declaredDialect } from '../../markdown/dialects/index.js';
import { looksLikeMarkdown } from '../../markdown/recognise.js';
import { isMarkdown, type Syntax } from '../../markdown/syntax.js';
import type { Settings } from '../config/settings.js';
import { projectOf } from '../files/project.js';
import { hasExtension, MERMAID_EXTENSIONS, syntaxOf } from '../files/syntax.js';
import type { Target } from '../files/target.js';

export type NamedFile = Pick<Target, 'name' | 'anonymous' | 'settings'>;

const PANDOC_EXTENSIONS = ['.qmd', '.rmd'];

/** A file's syntax, and its settings with the dialect of its project. What the user chose always wins. */
export function howToRead(
  { name, anonymous, settings }: NamedFile,
  text: string,
  chosenSyntax: Syntax | undefined,
): { syntax: Syntax; settings: Settings } {
  if (anonymous) return { syntax: chosenSyntax ?? 'markdown', settings };
  if (!chosenSyntax && settings.mermaid && isDiagramFile(name, text)) return { syntax: 'mermaid', settings };
  const syntax = chosenSyntax ?? syntaxOf(name, text) ?? (looksLikeMarkdown(text) ? 'markdown' : 'text');
  if (!isMarkdown(syntax)) return { syntax, settings };
  const project = projectOf(dirname(name));
  const rules = project?.hasOwnListParser ? { 'list-indent': false, ...settings.rules } : settings.rules;
  const isOpen = (settings.dialect ?? 'auto') === 'auto' && declaredDialect(text) === undefined;
  const found = hasExtension(name, PANDOC_EXTENSIONS) ? 'pandoc' : project?.dialect;
  return { syntax, settings: { ...settings, rules, dialect: isOpen ? found : settings.dialect } };
}

/** `.mmd` is MultiMarkdown's extension too. Such a page has a heading above a blank line, and no arrows. */
function isDiagramFile(name: string, text: string): boolean {
  return (
    hasExtension(name, MERMAID_EXTENSIONS) &&
    (!/^#{1,6} .*\r?\n\r?\n/m.test(text) || /\w ?(?:-->|->>)/.test(text.replace(/<!--[^]*?(?:-->|$)/g, '')))
  );
}
