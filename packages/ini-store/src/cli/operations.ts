// The edits that the commands share, for INI and INF documents alike.
import { UsageError } from '@pascalkit/command-line';
import type { MergeOptions } from '../document/merge-options.ts';
import { errorAt } from '../errors.ts';
import { modelOf } from '../ini/ini-text.ts';
import { changeParameter, type InnoParameters } from '../ini/parameter-edits.ts';
import { Unreadable } from '../values/value-type.ts';
import { withItem, withoutItem } from '../values/lists.ts';
import { type AnyDocument, asInf, asIni, describeKey, displayName, isInf, separatorOf } from './documents.ts';

/** The flags that say how a value is written. */
export interface ValueFlags {
  tokens?: boolean | undefined;
  raw?: boolean | undefined;
  'if-missing'?: boolean | undefined;
  unique?: boolean | undefined;
  separator?: string | undefined;
}

type Value = string | readonly string[];

function checkFlags(document: AnyDocument, { tokens, raw }: ValueFlags): void {
  if (tokens) asInf(document, '--tokens');
  if (raw) asIni(document, '--raw');
}

export function setValue(
  document: AnyDocument,
  section: string,
  key: string,
  value: Value,
  flags: ValueFlags,
): void {
  const { tokens, raw, 'if-missing': ifMissing } = flags;
  checkFlags(document, flags);
  if (typeof value === 'string' && !isInf(document)) document.set(section, key, value, { ifMissing, raw });
  else asInf(document, '--fields').set(section, key, value, { ifMissing, tokens });
}

export function addValue(
  document: AnyDocument,
  section: string,
  key: string,
  value: Value,
  flags: ValueFlags,
): void {
  const { tokens, raw, unique } = flags;
  checkFlags(document, flags);
  if (typeof value === 'string' && !isInf(document)) document.add(section, key, value, { unique, raw });
  else asInf(document, '--fields').add(section, key, value, { unique, tokens });
}

export function addBareLine(
  document: AnyDocument,
  section: string,
  text: Value,
  { tokens }: ValueFlags,
): void {
  if (typeof text === 'string' && !isInf(document)) document.addBareLine(section, text, { ifMissing: true });
  else asInf(document, '--fields').add(section, undefined, text, { unique: true, tokens });
}

export function deleteBareLine(document: AnyDocument, section: string, text: string): boolean {
  return isInf(document)
    ? document.deleteValue(section, undefined, text)
    : document.deleteBareLine(section, text);
}

/** @param field From 1. */
export function setField(
  document: AnyDocument,
  section: string,
  key: string,
  field: number,
  value: string,
  flags: ValueFlags,
): void {
  if (field < 1 || field > 1000) throw new UsageError('--field counts from 1, up to 1000.');
  const old = asInf(document, '--field').getFields(section, key) ?? [];
  const fields = Array.from({ length: Math.max(field, old.length) }, (_, index) =>
    index === field - 1 ? value : (old[index] ?? ''),
  );
  setValue(document, section, key, fields, flags);
}

export function addItem(
  document: AnyDocument,
  section: string,
  key: string,
  item: string,
  flags: ValueFlags,
): void {
  if (!isInf(document)) document.addItem(section, key, item, { separator: separatorOf(flags) });
  else {
    const fields = (document.getFields(section, key) ?? []).filter(
      (field, _, all) => field !== '' || all.length > 1,
    );
    if (!fields.includes(item)) document.set(section, key, [...fields, item]);
  }
}

export function deleteItem(
  document: AnyDocument,
  section: string,
  key: string,
  item: string,
  flags: ValueFlags,
): boolean {
  if (!isInf(document)) return document.deleteItem(section, key, item, { separator: separatorOf(flags) });
  const fields = document.getFields(section, key) ?? [];
  const kept = fields.filter((field) => field !== item);
  if (kept.length < fields.length) document.set(section, key, kept.length > 0 ? kept : '');
  return kept.length < fields.length;
}

/** Sets, or with `list` adds or removes a word of, a parameter on the matching lines. Returns their number. */
export function editParameter(
  document: AnyDocument,
  section: string,
  where: InnoParameters,
  name: string,
  value: string | undefined,
  list?: 'add' | 'delete',
): number {
  return changeParameter(modelOf(asIni(document, '--where')), section, where, name, (old = '') => {
    if (list === undefined || value === undefined) return value;
    const words = (list === 'add' ? withItem : withoutItem)(old, value, ' ');
    return words instanceof Unreadable || words === '' ? undefined : words;
  });
}

export function merge(document: AnyDocument, source: AnyDocument, options: MergeOptions): void {
  if (isInf(document)) document.merge(asInf(source, 'This source'), options);
  else document.merge(asIni(source, 'This source'), options);
}

export function rename(
  document: AnyDocument,
  file: string,
  section: string,
  key: string | undefined,
  name: string,
): void {
  const ini = asIni(document, 'rename');
  if (key === undefined ? ini.renameSection(section, name) : ini.renameKey(section, key, name)) return;
  throw errorAt('NOT_FOUND', `There is no ${describeKey(section, key)} to rename.`, {
    file: displayName(file),
  });
}
