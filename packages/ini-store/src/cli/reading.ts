import {
  type Command,
  defineCommand,
  expandGlobs,
  printable,
  UsageError,
  warn,
  writeOut,
} from '@pascalkit/command-line';
import { isCodedError } from '@pascalkit/errors';
import type { Diagnostic } from '../document/diagnostic.ts';
import {
  type AnyDocument,
  asInf,
  asIni,
  isInf,
  parseWhere,
  sectionIndexFlag,
  separatorFlag,
  separatorOf,
  whereFlag,
  withinSection,
  describeKey,
  displayName,
  readDocument,
  readFlags,
  warnOfEncoding,
} from './documents.ts';
import { formatFlags, formatSettings } from './formats.ts';
import { allEntries, warnOfDialect, warnOfKey, warnOfOmitted } from './omissions.ts';
import { modelOf } from '../ini/ini-text.ts';
import { matchingLines, named } from '../ini/parameter-edits.ts';

const jsonFlag = { json: { type: 'boolean', description: 'Print JSON' } } as const;

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A pipe gets the text exactly. A terminal must not interpret control characters from a file. */
function toLines(lines: readonly string[]): string {
  const text = lines.map((line) => `${line}\n`).join('');
  // The terminal is asked last, because the first use of process.stdout slows the start.
  return /[^\t\n -~\xa0-\uffff]/.test(text) && process.stdout.isTTY ? printable(text) : text;
}

async function print(
  file: string,
  document: AnyDocument,
  result: unknown,
  lines: readonly string[] | undefined,
): Promise<void> {
  const text = lines ? toLines(lines) : toJson(result);
  // JSON spells a lone surrogate out, which would hide that a byte was invalid.
  warnOfEncoding(file, document, !lines && /(?<!\\)(?:\\\\)*\\udc/.test(text) ? '\udc80' : text);
  await writeOut(text);
}

function notFound(file: string, document: AnyDocument, section: string, key?: string): 1 {
  const missing = section === '' || document.has(section) ? key : undefined;
  warn(`ini-store: ${displayName(file)} has no ${describeKey(section, missing)}.`);
  warnOfEncoding(file, document, section + (key ?? ''));
  return 1;
}

/** Returns the values of a key. There are none if it is missing. */
function valuesOf(document: AnyDocument, section: string, key: string, flags: GetFlags): string[] {
  const { all, field, bare, list } = flags;
  const where = parseWhere(flags.where);
  if (field === 0) throw new UsageError('--field counts from 1.');
  if (where) {
    const lines = matchingLines(modelOf(asIni(document, '--where')), section, where);
    return lines.flatMap(({ parameters }) => named(parameters, key)?.value ?? []);
  }
  if (isInf(document) || field !== undefined) {
    const lines = asInf(document, '--field')
      .getAll(section, key)
      .slice(0, all ? undefined : 1);
    return lines.flatMap((fields) =>
      list ? fields : field === undefined ? fields.join(',') : (fields[field - 1] ?? []),
    );
  }
  if (list) return document.getList(section, key, [], { separator: separatorOf(flags) });
  const values = all ? document.getAll(section, key) : [document.get(section, key) ?? []].flat();
  const countsBare = values.length === 0 && (bare || document.dialect === 'python');
  return countsBare && modelOf(document).bareLinesNamed(section, key).length > 0 ? [''] : values;
}

/** Like `withinSection`, but does not add a section. Returns `undefined` if there are too few. */
function readSection<Result>(
  document: AnyDocument,
  section: string | undefined,
  index: number | undefined,
  read: () => Result,
): Result | undefined {
  const isMissing =
    index !== undefined &&
    section !== undefined &&
    asIni(document, '--section-index').countSections(section) < index;
  return isMissing ? undefined : withinSection(document, section, index, read);
}

interface GetFlags {
  all: boolean;
  field: number | undefined;
  bare: boolean;
  list: boolean;
  separator: string | undefined;
  where: readonly string[];
}

export const get: Command = defineCommand({
  summary: 'Print a value',
  details: 'The section "" holds the keys above the first header. A missing key gives exit code 1.',
  args: ['FILE', 'SECTION', 'KEY'],
  options: {
    default: {
      type: 'string',
      value: 'TEXT',
      description: 'What to print if the key or the file is missing',
    },
    all: { type: 'boolean', description: 'Print every value of a repeated key' },
    list: { type: 'boolean', description: 'Print the items of a list, one on each line' },
    separator: separatorFlag,
    bare: { type: 'boolean', description: 'INI: a line without "=" counts as a key with an empty value' },
    field: { type: 'integer', value: 'N', description: 'INF: print only this field, from 1' },
    where: whereFlag,
    'section-index': sectionIndexFlag,
    ...jsonFlag,
    ...formatFlags,
    ...readFlags,
  },
  examples: [
    'get app.ini Paths Data',
    'get driver.inf Version DriverVer --field 2',
    'get setup.iss Files DestDir --where Source=app.exe',
  ],
  async run([file, section, key], flags) {
    const document = await readDocument(file, flags, flags.default !== undefined);
    let values =
      readSection(document, section, flags['section-index'], () => valuesOf(document, section, key, flags)) ??
      [];
    warnOfKey(file, document, flags, section, key);
    if (values.length === 0 && !(flags.list && document.has(section, key))) {
      if (flags.default !== undefined) values = [flags.default];
      else if (flags.field === undefined || !document.has(section, key))
        return notFound(file, document, section, key);
      else {
        warn(
          `ini-store: ${displayName(file)}: the ${describeKey(section, key)} has no field ${flags.field}.`,
        );
        return 1;
      }
    }
    const lines = flags.format
      ? formatSettings(
          document,
          values.map((value) => ({ section, key, value })),
          flags,
          false,
        )
      : values;
    await print(
      file,
      document,
      flags.all || flags.list || flags.where.length > 0 ? values : values[0],
      flags.json ? undefined : lines,
    );
    return 0;
  },
});

export const list: Command = defineCommand({
  summary: 'List the sections, or the keys of one',
  details: 'With --format, it prints the keys and values of SECTION, or of the whole file.',
  args: ['FILE', '[SECTION]'],
  options: {
    values: { type: 'boolean', description: 'List every entry of SECTION with its value' },
    bare: { type: 'boolean', description: 'INI: list the lines without "=" after the keys' },
    'section-index': sectionIndexFlag,
    ...jsonFlag,
    ...formatFlags,
    ...readFlags,
  },
  examples: ['list app.ini', 'list app.ini Paths --values', 'list app.ini Paths --format sh --prefix app_'],
  async run([file, section], flags) {
    if (flags.values && section === undefined)
      throw new UsageError('--values needs a SECTION. The json command prints all.');
    const document = await readDocument(file, flags);
    if (section !== undefined && section !== '' && !document.has(section))
      return notFound(file, document, section);
    const listed = readSection(
      document,
      section,
      flags['section-index'],
      (): [result: unknown, lines: string[]] => {
        const sections = section === undefined ? document.sections() : [section];
        if (section !== undefined || flags.format) warnOfDialect(file, document, flags, sections);
        if (flags.format) {
          warnOfOmitted(file, document, sections);
          const settings = sections.flatMap((name) =>
            document.keys(name).map((key) => ({ section: name, key, value: document.get(name, key, '') })),
          );
          return [settings, formatSettings(document, settings, flags, section === undefined)];
        }
        if (section === undefined) return [sections, sections];
        const bare = flags.bare ? asIni(document, '--bare').bareLines(section) : [];
        if (!flags.values) {
          const names = [...document.keys(section), ...bare];
          return [names, names];
        }
        const entries = document.entries(section);
        const lines = entries.map(
          (entry) =>
            (entry.key === undefined ? '' : `${entry.key}=`) +
            ('value' in entry ? entry.value : entry.fields.join(',')),
        );
        return [entries, [...lines, ...bare]];
      },
    );
    if (!listed) return notFound(file, document, `${section ?? ''} number ${flags['section-index'] ?? 1}`);
    await print(file, document, listed[0], flags.json ? undefined : listed[1]);
    return 0;
  },
});

export const json: Command = defineCommand({
  summary: 'Print the file, or one section, as JSON',
  details:
    'Values are strings, by section and key. --entries also has repeated keys, repeated sections and lines without a key.',
  args: ['FILE', '[SECTION]'],
  options: {
    entries: { type: 'boolean', description: 'Give each section as an array of its entries' },
    ...readFlags,
  },
  examples: ['json app.ini', 'json driver.inf --entries'],
  async run([file, section], flags) {
    const document = await readDocument(file, flags);
    if (section !== undefined && section !== '' && !document.has(section))
      return notFound(file, document, section);
    const sections = section === undefined ? document.sections() : [section];
    const content = (name: string): unknown =>
      flags.entries
        ? allEntries(document, name)
        : Object.fromEntries(document.keys(name).map((key) => [key, document.get(name, key)]));
    const whole = (): unknown =>
      flags.entries ? Object.fromEntries(sections.map((name) => [name, content(name)])) : document.toObject();
    await print(file, document, section === undefined ? whole() : content(section), undefined);
    warnOfDialect(file, document, flags, sections);
    if (!flags.entries) warnOfOmitted(file, document, sections);
    return 0;
  },
});

export const check: Command = defineCommand({
  summary: 'Report duplicates and other problems, with their lines',
  details: 'The exit code is 1 if anything is reported.',
  args: ['FILE...'],
  options: { ...jsonFlag, ...readFlags },
  examples: ['check app.ini "drivers/**/*.inf"'],
  async run([files], flags) {
    const found: (Diagnostic & { file: string })[] = [];
    let failed = false;
    for (const file of expandGlobs(files)) {
      try {
        for (const diagnostic of (await readDocument(file, flags)).diagnostics())
          found.push({ file: displayName(file), ...diagnostic });
      } catch (error) {
        if (!isCodedError(error) || error instanceof UsageError) throw error;
        warn(`ini-store: ${error.message}`);
        failed = true;
      }
    }
    // In pieces, because a million findings as one string would not fit a small heap.
    for (let start = 0; start < found.length; start += 1000) {
      const piece = found.slice(start, start + 1000);
      await writeOut(
        flags.json
          ? `${start === 0 ? '[' : ','}\n${piece.map((item) => `  ${JSON.stringify(item)}`).join(',\n')}`
          : toLines(piece.map(({ file, line, message, code }) => `${file}:${line}: ${message} (${code})`)),
      );
    }
    if (flags.json) await writeOut(found.length === 0 ? '[]\n' : '\n]\n');
    return failed || found.length > 0 ? 1 : 0;
  },
});
