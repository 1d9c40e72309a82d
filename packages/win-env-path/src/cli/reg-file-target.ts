import { warn } from '@pascalkit/command-line';
import { hasCode, WinEnvPathError } from '../errors.ts';
import { checkEntry } from '../node/entry-check.ts';
import { foldCase } from '../paths/fold-case.ts';
import type { BackupStore } from '../registry/environment/backups.ts';
import { EnvironmentEditor } from '../registry/environment/editor.ts';
import { environmentKeys, type Scope } from '../registry/environment/scope.ts';
import type { ParsedRegFile, RegFile } from '../registry/reg-file/model.ts';
import { defaultMaxSize, parseRegFile } from '../registry/reg-file/parse.ts';
import { lookupIn } from '../variables/expand-variables.ts';
import { parseVariables, usualVariables, warnOfUnknown } from './assumed-variables.ts';
import { openDisk } from './disk.ts';
import type { Target, TargetFlags, Use } from './flags.ts';
import { readInput } from './read-input.ts';
import { candidateKeys, checkEnvironmentSize, RegFileRegistry } from './reg-file-registry.ts';

/** Throws unless the file has the key of `scope`. Importing a PATH that was made up from nothing would wipe the real one. */
function requireKey(parsed: RegFile, file: string, scope: Scope): void {
  const found = candidateKeys(parsed, scope);
  if (found.length > 1) {
    throw new WinEnvPathError(
      'INVALID_ARGUMENT',
      `${file} has several ${scope} environments: ${found.join(', ')}. Export one.`,
    );
  }
  if (found.length === 1) return;
  const other = scope === 'user' ? 'machine' : 'user';
  const hint =
    candidateKeys(parsed, other).length > 0 ? `Add --scope ${other}.` : 'Export that key with "reg export".';
  throw new WinEnvPathError('NOT_FOUND', `${file} does not have the key ${environmentKeys[scope]}. ${hint}`, {
    file,
  });
}

async function read(path: string, file: string, flags: TargetFlags): Promise<ParsedRegFile> {
  const { 'max-size': maxSize = defaultMaxSize, encoding, lenient } = flags;
  const bytes = await readInput(path, maxSize);
  // --max-size lifts the other limits, which have no flags.
  const maxEntries = flags['max-size'] === undefined ? undefined : Infinity;
  try {
    return parseRegFile(bytes, { file, maxSize, maxEntries, encoding, lenient });
  } catch (error) {
    if (hasCode(error, 'SYNTAX_ERROR') && error.line !== 1)
      error.message += ' To skip such lines, add --lenient.';
    throw error;
  }
}

/** Prints the parser's warnings. Throws if a change could overwrite a variable whose line was skipped. */
function report(parsed: ParsedRegFile, file: string, changedKey: string | undefined): void {
  if (parsed.doubtful) warn(`The code page of ${file} is a guess. If accents are wrong, give --encoding.`);
  for (const { message } of parsed.warnings) warn(`Warning: ${message}`);
  const skipped = parsed.warnings.find(
    ({ key }) => key !== undefined && foldCase(key) === foldCase(changedKey ?? ''),
  );
  if (!skipped) return;
  const message = `${file} cannot be changed, because line ${skipped.line} belongs to the environment. Fix that line first.`;
  throw new WinEnvPathError('SYNTAX_ERROR', message, { file, line: skipped.line });
}

/** Opens the environment in a .reg file. `save` gets the file's bytes after each change. */
export async function openRegFile(
  path: string,
  flags: TargetFlags,
  use: Use,
  save: (bytes: Uint8Array) => void,
  backups?: BackupStore,
): Promise<Target> {
  const file = path === '-' ? 'standard input' : path;
  const given = parseVariables(flags.var);
  const parsed = await read(path, file, flags);
  const keys = { ...environmentKeys };
  const scopes = (['machine', 'user'] as const).filter((scope) => {
    const [key, ...others] = candidateKeys(parsed, scope);
    if (key === undefined || others.length > 0) return false;
    keys[scope] = key;
    return true;
  });
  report(parsed, file, use.changes ? keys[use.scope ?? 'user'] : undefined);
  requireKey(parsed, file, use.scope ?? scopes[0] ?? 'user');
  if (flags['max-size'] === undefined) checkEnvironmentSize(parsed, keys, file);

  const registry = new RegFileRegistry(parsed, keys, save, {
    marksDeletions: flags['delete-on-import'] ?? false,
    encoding: flags.encoding,
  });
  const env = usualVariables(given);
  // windir is stored in the machine's key, which the file may lack.
  const needsWindir = lookupIn(given)('windir') === undefined && !registry.getValue(keys.machine, 'windir');
  const overrides = needsWindir ? { windir: env.SystemRoot, ...given } : given;
  const disk = openDisk({ 'reg-file': path, drive: flags.drive ?? [] });
  const editor = new EnvironmentEditor(registry, {
    keys,
    backups,
    env,
    overrides,
    checkEntry: disk && ((placement) => checkEntry(placement, disk.list)),
  });
  if (use.expands) warnOfUnknown(editor, use.scope ? [use.scope] : scopes, flags.variable);
  const markDeleted = (name: string): void => {
    registry.deleteValue(keys[use.scope ?? 'user'], name);
  };
  return { editor, scopes, markDeleted };
}
