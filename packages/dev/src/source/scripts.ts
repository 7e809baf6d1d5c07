import * as vite from 'vite';

/** A syntax tree, and the text that its offsets count in. */
export interface Script {
  program: vite.ESTree.Program;
  code: string;
  /** Where `code` starts in its file. */
  offset: number;
}

type Language = 'jsx' | 'ts' | 'tsx';

const MODULE = /\.[cm]?[jt]sx?$/i;
const MARKUP = /\.(html?|vue|svelte)$/i;
const SCRIPT_OR_COMMENT =
  /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*>)([^]*?)<\/script\s*>/gi;

export const holdsScripts = (file: string) => MODULE.test(file) || MARKUP.test(file);

function languageOf(extension = ''): Language {
  if (/^tsx$/i.test(extension)) return 'tsx';
  return /^([cm]?ts|typescript)$/i.test(extension) ? 'ts' : 'jsx';
}

function parse(code: string, lang: Language, offset: number): Script | undefined {
  // Read from the namespace, so that an older Vite can still load the rest of the plugin.
  if (!vite.parseSync) throw new Error(`Reading the source needs Vite 8, not ${vite.version}.`);
  const { program, errors } = vite.parseSync(`source.${lang}`, code, {
    lang,
    sourceType: 'unambiguous',
    preserveParens: true,
  });
  return errors.length > 0 ? undefined : { program, code, offset };
}

/** The scripts of a module, a page or a single-file component. One with a syntax error is `undefined`. */
export function parseScripts(file: string, text: string): (Script | undefined)[] {
  if (!MARKUP.test(file)) return [parse(text, languageOf(file.split('.').pop()), 0)];
  return [...text.matchAll(SCRIPT_OR_COMMENT)].flatMap(({ 1: tag, 2: code, index }) => {
    if (!tag || !code) return [];
    const type = /\stype\s*=\s*["']?([^\s"'>]+)/i.exec(tag)?.[1];
    if (type && !/module|script|babel/i.test(type)) return [];
    const language = languageOf(/\slang\s*=\s*["']?(\w+)/i.exec(tag)?.[1]);
    return [parse(code, language, index + tag.length)];
  });
}

/** Calls the visitor's functions on each node of their type. */
export function visit({ program }: Script, visitor: vite.VisitorObject) {
  new vite.Visitor(visitor).visit(program);
}

/** The number of the line that holds an offset, from 1. */
export const lineAt = (text: string, offset: number) =>
  text.slice(0, offset).split(/\r\n|\r|\n/).length;
