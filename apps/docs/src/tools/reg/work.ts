import {
  decodeValue,
  encodeValue,
  formatRegFile,
  parseRegFile,
  type RegFileValue,
  type RegistryData,
} from '@pascalkit/win-env-path/registry';
import { hexDump } from '../../display/hex-dump.ts';
import { shorten } from '../../display/shorten.ts';
import type { OpenFile } from '../shell/files.ts';

export interface KeyNode {
  name: string;
  isDeleted: boolean;
  values: [name: string, type: string, data: string][];
  children: KeyNode[];
}

export interface Report {
  version: number;
  encoding: string;
  isDoubtful: boolean;
  /** The keys and values that match the filter. */
  keyCount: number;
  valueCount: number;
  roots: KeyNode[];
  warnings: string[];
}

const maxTextLength = 10_000;
const maxBytes = 256;

function dataText(data: RegistryData): string {
  if (typeof data === 'string') return data;
  if (data instanceof Uint8Array) return data.length === 0 ? '(no bytes)' : hexDump(data, maxBytes);
  return typeof data === 'object' ? data.join('\n') : `${data} (0x${data.toString(16)})`;
}

function valueRow({ name, value }: RegFileValue): KeyNode['values'][number] {
  const text = value ? dataText(decodeValue(value)) : '';
  const type = typeof value?.type === 'number' ? `Type ${value.type}` : (value?.type ?? 'Deleted');
  return [name || '(Default)', type, shorten(text, maxTextLength)];
}

/** Joins each key that only leads to one other with that one, as in `Software\Vendor\App`. */
function shortened(node: KeyNode): KeyNode {
  const [only, second] = node.children;
  if (only && !second && !node.isDeleted && node.values.length === 0)
    return shortened({ ...only, name: `${node.name}\\${only.name}` });
  return { ...node, children: node.children.map(shortened) };
}

export function inspect({
  name,
  bytes,
  encoding,
  filter,
}: OpenFile & { encoding: string; filter: string }): Report {
  const file = parseRegFile(bytes, { file: name, encoding: encoding || undefined, lenient: true });
  const wanted = filter.trim().toLowerCase();
  const top: KeyNode = { name: '', isDeleted: false, values: [], children: [] };
  const childrenOf = new Map<KeyNode, Map<string, KeyNode>>();
  const childOf = (parent: KeyNode, part: string): KeyNode => {
    const known = childrenOf.get(parent) ?? new Map<string, KeyNode>();
    const child = known.get(part.toUpperCase()) ?? { name: part, isDeleted: false, values: [], children: [] };
    if (!known.has(part.toUpperCase())) parent.children.push(child);
    childrenOf.set(parent, known.set(part.toUpperCase(), child));
    return child;
  };
  let [keyCount, valueCount] = [0, 0];
  for (const { key, deleted, values } of file.keys) {
    const keyMatches = key.toLowerCase().includes(wanted);
    const rows = values
      .map(valueRow)
      .filter((row) => keyMatches || row.join('\n').toLowerCase().includes(wanted));
    if (!keyMatches && rows.length === 0) continue;
    const node = key.split('\\').reduce(childOf, top);
    node.isDeleted ||= deleted;
    for (const row of rows) node.values.push(row);
    keyCount++;
    valueCount += rows.length;
  }
  const warnings = file.warnings.map(({ message }) => message);
  return {
    version: file.version,
    encoding: String(file.encoding),
    isDoubtful: file.doubtful ?? false,
    keyCount,
    valueCount,
    roots: top.children.map(shortened),
    warnings,
  };
}

export function sample(): Uint8Array {
  const key = 'HKEY_CURRENT_USER\\Software\\Example\\Stock';
  const values = [
    { name: 'DataDir', value: encodeValue('REG_EXPAND_SZ', '%APPDATA%\\Stock') },
    { name: 'Recent', value: encodeValue('REG_MULTI_SZ', ['C:\\Data\\may.dat', 'C:\\Data\\june.dat']) },
    { name: 'Runs', value: encodeValue('REG_DWORD', 42) },
    { name: 'Licence', value: encodeValue('REG_BINARY', new TextEncoder().encode('DEMO-1\0')) },
  ];
  const window = [{ name: '', value: encodeValue('REG_SZ', 'Maximised') }];
  const keys = [
    { key, deleted: false, values },
    { key: `${key}\\Window`, deleted: false, values: window },
    { key: `${key}\\Cache`, deleted: true, values: [] },
  ];
  return formatRegFile({ version: 5, keys });
}
