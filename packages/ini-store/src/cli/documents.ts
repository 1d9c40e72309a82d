import { encodingFlag, readStdin, UsageError, warn } from '@pascalkit/command-line';
import type { IniDialect } from '../dialects/dialect.ts';
import type { Diagnostic } from '../document/diagnostic.ts';
import { isAscii } from '../document/names.ts';
import { resolveLimit } from '../document/options.ts';
import { type InfDocument, parseInf } from '../inf/inf-document.ts';
import type { InfOptions } from '../inf/options.ts';
import type { IniDocument } from '../ini/ini-document.ts';
import { parseIni } from '../ini/parse-ini.ts';
import type { IniOptions } from '../ini/syntax.ts';
import { withDialect } from '../node/by-name.ts';
import { loadSync, type Parse, parseFile } from '../node/load.ts';

export type AnyDocument = IniDocument | InfDocument;

const syntaxFlags = {
  fallback: {
    type: 'string',
    value: 'NAME',
    description: 'The encoding of plain ASCII, a new file or a doubtful guess',
  },
  dialect: {
    type: 'string',
    choices: ['win32', 'delphi', 'inno', 'php', 'python', 'systemd', 'inf'],
    description: 'The rules of the program that reads the file (default: by file name, else win32)',
  },
  'hash-comments': { type: 'boolean', description: 'INI: # starts a comment too' },
  'inline-comments': { type: 'boolean', description: 'INI: a comment may follow a value' },
  duplicates: {
    type: 'string',
    choices: ['first', 'last'],
    description: 'INI: which of two equal keys counts (default: by dialect)',
  },
  'match-case': { type: 'boolean', description: 'INI: names must match in letter case' },
  language: { type: 'string', value: 'ID', description: 'INF: the language of the strings, such as 0407' },
  'max-size': { type: 'integer', value: 'BYTES', description: 'The largest file (default: 32 MiB)' },
  'max-lines': { type: 'integer', value: 'N', description: 'The most lines (default: 1,000,000)' },
  'max-fields': {
    type: 'integer',
    value: 'N',
    description: 'INF: the most fields or tokens (default: 2,000,000)',
  },
  'max-field-length': {
    type: 'integer',
    value: 'N',
    description: 'INF: the longest field (default: 1,000,000)',
  },
} as const;

/** The flags that say how to read a file. */
export const readFlags: typeof syntaxFlags & { encoding: typeof encodingFlag } = {
  encoding: encodingFlag,
  ...syntaxFlags,
};

export interface ReadFlags {
  encoding: string | undefined;
  fallback: string | undefined;
  dialect: IniDialect | 'inf' | undefined;
  'hash-comments': boolean;
  'inline-comments': boolean;
  duplicates: 'first' | 'last' | undefined;
  'match-case': boolean;
  language: string | undefined;
  'max-size': number | undefined;
  'max-lines': number | undefined;
  'max-fields': number | undefined;
  'max-field-length': number | undefined;
  tokens?: boolean;
  field?: number | undefined;
}

export const sectionIndexFlag = {
  type: 'integer',
  value: 'N',
  description: 'INI: use only the Nth section of that name, from 1',
} as const;

export const separatorFlag = {
  type: 'string',
  value: 'CHAR',
  description: 'The separator of a list: a space for words, or \\n for lines',
} as const;

/** Returns the value of `--separator`. A shell cannot easily pass a line break, so `\n` stands for one. */
export const separatorOf = ({ separator }: { separator?: string | undefined }): string | undefined =>
  separator === '\\n' ? '\n' : separator;

export const whereFlag = {
  type: 'string',
  multiple: true,
  value: 'NAME=VALUE',
  description: 'Inno Setup: select the lines that have this parameter; KEY is then a parameter',
} as const;

export function parseWhere(conditions: readonly string[]): Record<string, string> | undefined {
  const pairs = conditions.map((condition): [string, string] => {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(condition) ?? [];
    if (name === undefined) throw new UsageError(`--where takes NAME=VALUE, not "${condition}".`);
    return [name, value];
  });
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

export const isInf = (document: AnyDocument): document is InfDocument => 'getFields' in document;

/** @param what The flag or command that needs an INF file. */
export function asInf(document: AnyDocument, what: string): InfDocument {
  if (isInf(document)) return document;
  throw new UsageError(`${what} is for INF files.`);
}

export function asIni(document: AnyDocument, what: string): IniDocument {
  if (!isInf(document)) return document;
  throw new UsageError(`${what} is for INI files.`);
}

/** Calls `work`, during which `section` means only the one that `--section-index` selects. */
export function withinSection<Result>(
  document: AnyDocument,
  section: string | undefined,
  index: number | undefined,
  work: () => Result,
): Result {
  if (index === undefined) return work();
  if (index === 0 || section === undefined)
    throw new UsageError('--section-index counts from 1, and needs a SECTION.');
  return asIni(document, '--section-index').withSection(section, index - 1, work);
}

export interface Grammar {
  parse: Parse<IniOptions & InfOptions, AnyDocument>;
  options: IniOptions & InfOptions;
}

function isInfFile(file: string, { tokens, field, language }: ReadFlags): boolean {
  // Explorer reads autorun.inf with GetPrivateProfileString, not with SetupAPI.
  if (/(?:^|[\\/])autorun\.inf$/i.test(file)) return tokens === true || (field ?? language) !== undefined;
  return /\.in[fx]$/i.test(file);
}

/** Returns the parser that the file's name and the flags select. */
export function grammarFor(file: string, flags: ReadFlags): Grammar {
  const dialect = flags.dialect ?? (isInfFile(file, flags) ? 'inf' : undefined);
  const iniOnly = (['hash-comments', 'duplicates', 'match-case'] as const).find((flag) => flags[flag]);
  if (dialect === 'inf' && iniOnly)
    throw new UsageError(`--${iniOnly} is for INI files. Add --dialect win32 to read ${file} as one.`);
  if (dialect !== 'inf' && flags.language !== undefined) {
    throw new UsageError(`--language is for INF files. Add --dialect inf to read ${file} as one.`);
  }
  return {
    parse: dialect === 'inf' ? parseInf : parseIni,
    options: withDialect(file, {
      encoding: flags.encoding,
      fallback: flags.fallback,
      dialect: dialect === 'inf' ? undefined : dialect,
      hashComments: flags['hash-comments'] || undefined,
      inlineComments: flags['inline-comments'] || undefined,
      duplicates: flags.duplicates,
      ignoreCase: flags['match-case'] ? false : undefined,
      language: flags.language,
      maxSize: flags['max-size'],
      maxLines: flags['max-lines'],
      maxFields: flags['max-fields'],
      maxFieldLength: flags['max-field-length'],
    }),
  };
}

export const displayName = (file: string): string => (file === '-' ? 'stdin' : file);

export async function readWith(
  file: string,
  { parse, options }: Grammar,
  allowMissing: boolean,
): Promise<AnyDocument> {
  if (file !== '-') return loadSync(parse, file, { ...options, allowMissing }).document;
  return parseFile(parse, await readStdin(resolveLimit(options, 'maxSize')), displayName(file), options)
    .document;
}

/** Reads a file, or stdin for `-`. */
export function readDocument(file: string, flags: ReadFlags, allowMissing = false): Promise<AnyDocument> {
  return readWith(file, grammarFor(file, flags), allowMissing);
}

export function printFindings(file: string, findings: readonly Diagnostic[]): void {
  for (const { line, message, code } of findings)
    warn(`ini-store: ${displayName(file)}:${line}: ${message} (${code})`);
}

/** Warns if `text`, which is read from the document or written to it, depends on a doubtful or wrong encoding. */
export function warnOfEncoding(file: string, document: AnyDocument, text: string): void {
  const problem = !text.isWellFormed()
    ? `some bytes are not valid ${document.encoding}`
    : document.doubtful && !isAscii(text)
      ? `the encoding ${document.encoding} is a guess`
      : undefined;
  if (problem) warn(`ini-store: ${displayName(file)}: ${problem}. Name the true encoding with --encoding.`);
}

export const describeKey = (section: string, key: string | undefined): string =>
  key === undefined
    ? `section "${section}"`
    : `key "${key}" ${section === '' ? 'above the first section' : `in section "${section}"`}`;
