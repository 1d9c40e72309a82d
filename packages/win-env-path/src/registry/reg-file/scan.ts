import { hasCode, type WinEnvPathError } from '../../errors.ts';
import { checkValueName, fullKeyName } from '../key-path.ts';
import type { Cursor } from './cursor.ts';
import { headers, type RegFileKey, type RegFileValue } from './model.ts';
import { scanData, scanString } from './scan-data.ts';

/** A key or a value, and where it stands in the text. */
export interface Statement {
  item: RegFileKey | RegFileValue;
  start: number;
  /** Where a value's data starts. */
  dataStart: number;
  end: number;
  /** Where the line ends, after any comment. */
  lineEnd: number;
}

const headerPattern =
  /(?:(REGEDIT4)|Windows[ \t\xa0]+Registry[ \t\xa0]+Editor[ \t\xa0]+Version[ \t\xa0]+5\.00)(?!\w)/iy;

function takeHeader(cursor: Cursor): 4 | 5 | undefined {
  const match = cursor.take(headerPattern);
  if (!match) return undefined;
  cursor.finishLine();
  return match[1] === undefined ? 5 : 4;
}

/** Skips a line of prose, such as a title. regedit ignores it, and it cannot be a mistyped key or value. */
function takeTitle(cursor: Cursor): boolean {
  return cursor.take(/(?!HK[A-Z_]+\\)[^\r\n"@[=][^\r\n[=]*(?=[\r\n]|$)/iy) !== null;
}

/** Reads up to the end of the header's line, and returns the version. */
export function scanHeader(cursor: Cursor): 4 | 5 {
  do {
    cursor.skipEmptyLines();
    const version = takeHeader(cursor);
    if (version) return version;
  } while (takeTitle(cursor));
  throw cursor.error(`This is not a .reg file: it must start with "${headers[5]}" or "${headers[4]}".`, 0);
}

/** Runs a check of the registry's own rules, and gives its error a line. */
function located<Result>(cursor: Cursor, offset: number, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw hasCode(error, 'INVALID_ARGUMENT') ? cursor.error(error.message, offset) : error;
  }
}

/** Returns the index of the `]` that closes a key's line. A name may hold brackets and semicolons, and so may a comment. */
export function closingBracket(line: string): number {
  const beforeSpacedComment = line.search(/\][ \t]+;/);
  if (beforeSpacedComment >= 0) return beforeSpacedComment;
  return line.trimEnd().endsWith(']') || !line.includes('];') ? line.lastIndexOf(']') : line.indexOf('];');
}

function scanKey(cursor: Cursor): RegFileKey {
  const start = cursor.index;
  const line = cursor.take(/[^\r\n]*/y)?.[0] ?? '';
  const close = closingBracket(line);
  if (close < 0) throw cursor.error('The ] that closes the key is missing.', start);
  cursor.index = start + close + 1;
  const path = line.slice(1, close).trimStart();
  const deleted = path.startsWith('-');
  return {
    key: located(cursor, start, () => fullKeyName(path.slice(Number(deleted)).trimStart())),
    deleted,
    values: [],
  };
}

function scanName(cursor: Cursor): string {
  const start = cursor.index;
  if (cursor.peek() !== '"' && cursor.peek() !== '@') {
    throw cursor.error(
      'A line is a [key], a "name"=value or a ; comment. A list of bytes continues only after a \\.',
    );
  }
  const name = cursor.take(/@/y) ? '' : scanString(cursor);
  if (/[\r\n]/.test(cursor.text.slice(start, cursor.index)) && cursor.peek() !== '=') {
    throw cursor.error('The closing quote is missing.', start);
  }
  cursor.skipBlanks();
  if (!cursor.take(/=/y)) throw cursor.error('A name in quotes must be followed by =.', start);
  cursor.skipBlanks();
  return located(cursor, start, () => checkValueName(name));
}

type DecodeAnsi = ((bytes: Uint8Array) => string) | undefined;

/** Reads one statement. Returns `undefined` for a repeated header or a title. */
function scanStatement(cursor: Cursor, decodeAnsi: DecodeAnsi, inKey: boolean): Statement | undefined {
  const start = cursor.index;
  let dataStart = start;
  let item: RegFileKey | RegFileValue;
  if (cursor.peek() === '[') item = scanKey(cursor);
  else {
    const version = takeHeader(cursor);
    if (version && (version === 4) !== (decodeAnsi !== undefined)) {
      throw cursor.error('A file of the other version is appended here. Split the two.', start);
    }
    if (version || (!inKey && takeTitle(cursor))) return undefined;
    const name = scanName(cursor);
    if (!inKey) throw cursor.error('This value has no valid [key] above it.', start);
    dataStart = cursor.index;
    item = { name, value: scanData(cursor, decodeAnsi) };
  }
  const end = cursor.index;
  cursor.finishLine(cursor.text[dataStart] === '"' ? ' (a quote in a string is written \\")' : '');
  return { item, start, dataStart, end, lineEnd: cursor.index };
}

/** Moves from the start of a malformed line to its end, and past the lines of bytes that continue it. */
function skipStatement(cursor: Cursor): void {
  let line = cursor.take(/[^\r\n]*/y);
  while (line?.[0].trimEnd().endsWith('\\')) line = cursor.take(/(?:\r\n?|\n)[ \t]*[\da-f][^\r\n]*/iy);
}

/**
 * Reads the keys and values after the header.
 *
 * @param decodeAnsi Given for REGEDIT4.
 * @param onSkip If given, a malformed line is skipped and reported here. So are the values under a malformed key.
 */
export function* scanStatements(
  cursor: Cursor,
  decodeAnsi: DecodeAnsi,
  onSkip?: (error: WinEnvPathError, inKey: boolean) => void,
): Generator<Statement, void> {
  let inKey = false;
  for (;;) {
    cursor.skipEmptyLines();
    if (cursor.peek() === '') return;
    const start = cursor.index;
    let statement: Statement | undefined;
    try {
      statement = scanStatement(cursor, decodeAnsi, inKey);
    } catch (error) {
      cursor.index = start;
      // The strings after a header of the other version would all be misread.
      if (!onSkip || !hasCode(error, 'SYNTAX_ERROR') || cursor.take(headerPattern)) throw error;
      if (cursor.take(/\[|-?HK[A-Z_]+\\/iy)) inKey = false;
      onSkip(error, inKey);
      skipStatement(cursor);
    }
    if (!statement) continue;
    inKey = true;
    yield statement;
  }
}
