import {
  type DfmFormat,
  type DfmObject,
  type DfmProperty,
  type DfmValue,
  detectDfmFormat,
  encodeDfm,
  findForms,
  formatDfm,
  formPictures,
  type FormPicture,
  parseDfm,
} from '@pascalkit/stream-buffers/dfm';
import { encodeText } from '@pascalkit/text-io';
import { shorten } from '../../display/shorten.ts';
import type { OpenFile } from '../shell/files.ts';

export interface Choice extends OpenFile {
  /** The resource name of the form, in a program. Empty for its first form. */
  form: string;
  /** The code page of 8-bit strings. Empty for the default. */
  encoding: string;
}

export interface Component {
  title: string;
  properties: [name: string, value: string][];
  children: Component[];
}

export interface Report {
  /** The resource names of a program's forms. */
  forms: string[];
  format: DfmFormat;
  root: Component;
  count: number;
  pictures: FormPicture[];
  /** Whether some text depends on a code page that was assumed. */
  isAssumed: boolean;
}

const maxValueLength = 2000;

const isProgram = ({ name, bytes }: OpenFile): boolean =>
  (bytes[0] === 0x4d && bytes[1] === 0x5a) || /\.res$/i.test(name);

function select(choice: Choice): OpenFile & { forms: string[] } {
  if (!isProgram(choice)) return { ...choice, forms: [] };
  const forms = findForms(choice.bytes, { file: choice.name });
  const chosen = forms.find(({ resourceName }) => resourceName === choice.form) ?? forms[0];
  if (!chosen)
    throw new Error(`${choice.name} has no Delphi or Lazarus forms. A packer such as UPX hides them.`);
  return {
    name: `${chosen.name || chosen.className}.dfm`,
    bytes: chosen.bytes,
    forms: forms.map(({ resourceName }) => resourceName),
  };
}

function parse({ name, bytes }: OpenFile, encoding: string): DfmObject {
  return parseDfm(bytes, { file: name, encoding: encoding || undefined });
}

function valueText(value: DfmValue): string {
  const properties = (all: DfmProperty[]): string =>
    all.map((one) => `${one.name} = ${valueText(one.value)}`).join(', ');
  if (value.type === 'binary') return `(${value.value.length} bytes)`;
  if (value.type === 'set') return `[${value.value.join(', ')}]`;
  if (value.type === 'list') return value.value.map(valueText).join('\n');
  if (value.type === 'collection')
    return value.value.map((item) => `item: ${properties(item.properties)}`).join('\n');
  if (value.type === 'boolean') return value.value ? 'True' : 'False';
  return value.value === null ? value.type : String(value.value);
}

function toComponent({ name, className, properties, children }: DfmObject): Component {
  return {
    title: name === '' ? className : `${name}: ${className}`,
    properties: properties.map((property) => [
      property.name,
      shorten(valueText(property.value), maxValueLength),
    ]),
    children: children.map(toComponent),
  };
}

const countOf = ({ children }: Component): number => children.reduce((sum, child) => sum + countOf(child), 1);

const isLazarus = (name: string, { properties }: DfmObject): boolean =>
  /\.lfm$/i.test(name) || properties.some((property) => ['LCLVersion', 'DesignLeft'].includes(property.name));

export function inspect(choice: Choice): Report {
  const file = select(choice);
  const form = parse(file, choice.encoding);
  const root = toComponent(form);
  const format = detectDfmFormat(file.bytes) ?? 'text';
  const mayDepend = choice.encoding === '' && format !== 'text' && !isLazarus(file.name, form);
  const isAssumed = mayDepend && JSON.stringify(toComponent(parse(file, 'cp437'))) !== JSON.stringify(root);
  return { forms: file.forms, format, root, count: countOf(root), pictures: formPictures(form), isAssumed };
}

/** Returns the form as a text file, or as a binary .dfm file. */
export function convert({ choice, to }: { choice: Choice; to: 'text' | 'binary' }): OpenFile {
  const file = select(choice);
  const form = parse(file, choice.encoding);
  const options = { file: file.name, encoding: choice.encoding || undefined };
  if (to === 'binary') return { name: file.name, bytes: encodeDfm(form, { ...options, resource: true }) };
  const text = formatDfm(form, options);
  // Delphi reads a file without a BOM as ANSI, and Lazarus as UTF-8.
  const bom = choice.encoding === '' && !isLazarus(file.name, form) && /[\x80-\uffff]/.test(text);
  return { name: file.name, bytes: encodeText(text, { encoding: choice.encoding || 'utf-8', bom }) };
}

/** Returns a 16 by 16 bitmap with a gradient. */
function sampleBitmap(): Uint8Array {
  const bytes = new Uint8Array(54 + 16 * 16 * 3);
  const view = new DataView(bytes.buffer);
  bytes.set([0x42, 0x4d]);
  for (const [at, value] of Object.entries({
    2: bytes.length,
    10: 54,
    14: 40,
    18: 16,
    22: 16,
    26: 0x18_0001,
  }))
    view.setUint32(Number(at), value, true);
  for (let pixel = 0; pixel < 256; pixel++) bytes.set([232, pixel & 0xf0, (pixel % 16) * 12], 54 + pixel * 3);
  return bytes;
}

export function sample(): Uint8Array {
  const form = parseDfm(`object LoginForm: TLoginForm
    Caption = 'Log in' BorderIcons = [biSystemMenu]
    object UserEdit: TEdit Left = 16 Top = 24 Text = 'guest' end
    object OkButton: TBitBtn Caption = 'OK' Default = True end
  end`);
  const bitmap = sampleBitmap();
  // A bitmap property starts with its size.
  const value = Uint8Array.of(bitmap.length & 0xff, bitmap.length >> 8, 0, 0, ...bitmap);
  form.children[1]?.properties.push({ name: 'Glyph.Data', value: { type: 'binary', value } });
  return encodeDfm(form, { resource: true });
}
