import { checkOptions, checkString } from '../arguments.ts';
import { WinEnvPathError } from '../errors.ts';
import { pathKey } from '../paths/same-path.ts';
import type { Environment } from '../variables/expand-variables.ts';
import { cleanEntry, newEntry } from './new-entry.ts';
import {
  bareFolder,
  entryKeys,
  hasStrayBlanks,
  type PathEntry,
  quoteFolder,
  readEntries,
} from './path-entry.ts';
import { hasPosition, positionNames, type PositionOptions } from './position.ts';
import { splitPathList } from './split-path-list.ts';

/** How entries are compared. */
export interface PathListOptions {
  /** If given, entries are also compared after expansion with these variables. */
  env?: Environment | undefined;
}

/** Options of {@link addToPathList} and {@link moveInPathList}. */
export interface AddToPathListOptions extends PathListOptions, PositionOptions {}

/** Returns the comparison keys of `dir`. A variable that contains a list is compared only by its name. */
function keysOf(dir: string, env: Environment | undefined): Set<string> {
  checkString(dir, 'dir');
  // A stored entry such as "C:\Tools;" must be found too, so that it can be removed.
  const literal = bareFolder(dir);
  const folder =
    literal.includes(';') && !/[^\s;]/.test(literal) && dir.includes('"')
      ? literal
      : bareFolder(cleanEntry(dir));
  const entries = readEntries([quoteFolder(folder)], env);
  const keys = entries.flatMap((entry) => (entry.expanded.length === 1 ? entryKeys(entry) : pathKey(folder)));
  return new Set([...keys, pathKey(literal)]);
}

function reaches(entry: PathEntry, keys: Set<string>): boolean {
  return entryKeys(entry).some((key) => keys.has(key));
}

/** Unlike {@link reaches}, this is false for a variable that also contains other directories. */
function isExactly(entry: PathEntry, keys: Set<string>): boolean {
  return entry.expanded.length > 1 ? keys.has(pathKey(entry.folder)) : reaches(entry, keys);
}

function join(entries: readonly { text: string }[]): string {
  return entries.map(({ text }) => text).join(';');
}

function notInList(dir: string): WinEnvPathError {
  return new WinEnvPathError('NOT_FOUND', `${dir} is not in the list.`);
}

/** Returns the index at which an entry is inserted. A final semicolon stays last. */
function insertionIndex(entries: readonly PathEntry[], options: AddToPathListOptions): number {
  const neighbour = options.before ?? options.after;
  if (typeof neighbour !== 'string') {
    if (options.position === 'front') return 0;
    return entries.at(-1)?.text === '' ? entries.length - 1 : entries.length;
  }
  const keys = keysOf(neighbour, options.env);
  const matches = entries.map((entry) => reaches(entry, keys));
  if (!matches.includes(true)) throw notInList(neighbour);
  return neighbour === options.before ? matches.indexOf(true) : matches.lastIndexOf(true) + 1;
}

/**
 * Returns true if a PATH contains `dir`. Whole entries are compared as paths. An entry with spaces around it does not
 * count, because Windows finds no programs through it.
 *
 * @param raw The PATH, with its semicolons.
 * @param dir The directory to look for.
 * @param options The variables for comparing expanded entries.
 * @throws `INVALID_ARGUMENT` if `dir` is empty.
 * @example
 * ```ts
 * pathListIncludes('C:\\bin2;%T%\\', 'c:\\tools', { env: { T: 'C:\\Tools' } }); // => true
 * pathListIncludes('C:\\bin2', 'C:\\bin'); // => false
 * ```
 */
export function pathListIncludes(raw: string, dir: string, options: PathListOptions = {}): boolean {
  checkOptions(options, { env: true });
  const keys = keysOf(dir, options.env);
  return readEntries(splitPathList(raw), options.env).some(
    (entry) => !hasStrayBlanks(entry) && reaches(entry, keys),
  );
}

/** Like {@link addToPathList}, for an entry that has already been checked. */
export function insertEntry(raw: string, entry: string, options: AddToPathListOptions): string {
  hasPosition(options);
  if (pathListIncludes(raw, entry, options)) return raw;
  const entries = readEntries(splitPathList(raw), options.env);
  const texts = entries.map(({ text }) => text);
  return texts.toSpliced(insertionIndex(entries, options), 0, quoteFolder(entry)).join(';');
}

/**
 * Returns the PATH with `dir` added, or `raw` unchanged if it already contains `dir`. All other text is kept, including
 * a final semicolon. The new entry is quoted only if its name contains a semicolon.
 *
 * @param raw The PATH, with its semicolons.
 * @param dir The directory to add. Quotes, spaces and semicolons around it are dropped.
 * @param options Where the entry goes, and the variables for comparing expanded entries.
 * @throws `INVALID_ARGUMENT` if `dir` is empty, is a list or is not a valid name. `NOT_FOUND` if the entry named by
 *   `before` or `after` is missing.
 * @example
 * ```ts
 * addToPathList('%A%;C:\\b;', 'C:\\c'); // => '%A%;C:\\b;C:\\c;'
 * addToPathList('C:\\b', 'C:\\c', { position: 'front' }); // => 'C:\\c;C:\\b'
 * addToPathList('C:\\a;C:\\b', 'C:\\c', { before: 'c:\\B' }); // => 'C:\\a;C:\\c;C:\\b'
 * ```
 */
export function addToPathList(raw: string, dir: string, options: AddToPathListOptions = {}): string {
  checkString(raw, 'raw');
  checkOptions(options, { env: true, ...positionNames });
  return insertEntry(raw, newEntry(dir), options);
}

/**
 * Returns the PATH with `dir` moved to another position. The entry keeps its exact text, and its duplicates move too.
 *
 * @param raw The PATH, with its semicolons.
 * @param dir The directory to move.
 * @param options The new position, which is required, and the variables for comparing expanded entries.
 * @throws `NOT_FOUND` if `dir`, or the entry named by `before` or `after`, is missing. `INVALID_ARGUMENT` if no
 *   position is given, or if it refers to `dir` itself.
 * @example
 * ```ts
 * moveInPathList('C:\\Apps;C:\\Git;C:\\Python\\', 'c:\\python', { before: 'C:\\Apps' }); // => 'C:\\Python\\;C:\\Apps;C:\\Git'
 * ```
 */
export function moveInPathList(raw: string, dir: string, options: AddToPathListOptions): string {
  checkOptions(options, { env: true, ...positionNames });
  if (!hasPosition({ ...options })) {
    throw new WinEnvPathError(
      'INVALID_ARGUMENT',
      'Say where the entry goes: give position, before or after.',
    );
  }
  const keys = keysOf(dir, options.env);
  const entries = readEntries(splitPathList(raw), options.env);
  const moving = entries.filter((entry) => isExactly(entry, keys));
  if (moving.length === 0) throw notInList(dir);
  const neighbour = options.before ?? options.after;
  if (typeof neighbour === 'string' && [...keysOf(neighbour, options.env)].some((key) => keys.has(key))) {
    throw new WinEnvPathError('INVALID_ARGUMENT', `Cannot move ${dir} before or after itself.`);
  }
  const staying = entries.filter((entry) => !isExactly(entry, keys));
  const index = insertionIndex(staying, options);
  return join([...staying.slice(0, index), ...moving, ...staying.slice(index)]);
}

/**
 * Returns the PATH without any entry that is `dir`. All other entries keep their text. An entry is kept if it is a
 * variable that also contains other directories.
 *
 * @param raw The PATH, with its semicolons.
 * @param dir The directory to remove.
 * @param options The variables for comparing expanded entries.
 * @throws `INVALID_ARGUMENT` if `dir` is empty.
 * @example
 * ```ts
 * removeFromPathList('c:\\BIN\\;C:\\bin2;"C:\\bin"', 'C:\\bin'); // => 'C:\\bin2'
 * ```
 */
export function removeFromPathList(raw: string, dir: string, options: PathListOptions = {}): string {
  checkOptions(options, { env: true });
  const keys = keysOf(dir, options.env);
  return join(readEntries(splitPathList(raw), options.env).filter((entry) => !isExactly(entry, keys)));
}
