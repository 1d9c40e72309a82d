import { canonicalName, multiBytePage } from '@pascalkit/code-pages';
import type { Charset } from '../../codec/charset.ts';
import { charsetOf } from '../../codec/lookup.ts';
import type { Encoding } from '../../codec/names.ts';
import { SingleByteCharset } from '../../codec/single-byte.ts';
import { TextIoError } from '../../errors.ts';
import type { Detection, DetectOptions } from '../detection.ts';
import { undefinedCost } from './characters.ts';
import { doubleByteFit } from './double-byte.ts';
import { defaultPages } from './pages.ts';
import { type Fit, type Sample, sampleWords } from './sample.ts';
import { spellingFit } from './spelling.ts';

/** A reading that costs this many bits more than the best is ruled out. */
const contention = 32;
/** The costs are rough, so their differences are scaled down. */
const bitsPerDoubling = 1.85;
/** A guess with less confidence is doubtful. */
const sure = 0.9;

interface Reading extends Fit {
  encoding: string;
}

type Candidate = readonly [encoding: string, cost: number, languages?: string];

function byCost(a: Reading, b: Reading): number {
  return a.cost - b.cost;
}

function candidatesOf({ candidates }: DetectOptions): readonly Candidate[] {
  if (candidates === undefined) return defaultPages;
  if (!(candidates instanceof Array) || candidates.length === 0)
    throw new TextIoError('INVALID_ARGUMENT', 'candidates must be a list of at least one encoding.');
  // Unicode has been ruled out before, so listing it is harmless.
  const names = [...new Set(candidates.map(canonicalName))].filter((name) => !name.startsWith('utf-'));
  return names.map((name, index) => [multiBytePage(name) ? name : charsetOf(name).name, index / 10]);
}

function fitOf(sample: Sample, encoding: string): Fit {
  const charset = multiBytePage(encoding) ? undefined : charsetOf(encoding);
  return charset instanceof SingleByteCharset
    ? spellingFit(sample, charset)
    : doubleByteFit(sample, encoding);
}

/** Returns whether so much of a reading is misspelled that it is in none of the known languages. */
function fitsNoLanguage({ judged, misfits }: Fit): boolean {
  return misfits > 0.9 + 0.2 * judged;
}

function textOf({ words }: Sample, encoding: string): string {
  return charsetOf(encoding).decode(words, 0, words.length, () => '\ufffd');
}

/**
 * Returns whether a reading has a Greek, Cyrillic, Hebrew or Arabic letter inside a Latin word, as in `Sйbastien`. A file with
 * a Western name in its header and Russian comments is in two code pages, and no one guess is right for it.
 */
function splitsLatinWord(text: string, encoding: string): boolean {
  if (multiBytePage(encoding)) return false;
  return /(?<![\\%\p{L}])(?:[A-Za-z]+[\u0370-\u06ff][a-z]{3}|[A-Za-z]{3,}[\u0370-\u06ff][a-z])[a-z]*(?!\p{L})/u.test(
    text,
  );
}

/**
 * Returns whether most non-ASCII letters of a reading directly follow a control character. They are then the arguments of
 * a code, such as the color of a DOS screen, and say nothing about the language.
 */
function hasCodesForLetters(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 2 * count(/[^\t-\r -\uffff](?![A-z])\p{L}(?!\p{L})/gu) > count(/(?![A-z])\p{L}/gu);
}

/** Returns whether a reading has only box-drawing characters, which most DOS code pages share with 437. */
function isPlainCp437(text: string, sample: Sample, candidates: readonly Candidate[]): boolean {
  const isPlain = !/[\x80-\u24ff\u25a1-\uffff]/.test(text) && candidates.some(([name]) => name === 'cp437');
  return isPlain && textOf(sample, 'cp437') === text;
}

/**
 * Counts the invalid sequences in the first megabyte of lines. A character that is cut off at the end does not count.
 */
function countInvalid(bytes: Uint8Array, charset: Charset): number {
  const end = Math.min(bytes.length, 1 << 20);
  let count = 0;
  charset.decode(bytes, 0, end, (_, offset) => {
    if (offset < end - 1 || end === bytes.length) count++;
    return '\ufffd';
  });
  return count;
}

/** Returns the plausible readings, the best first. Of those with the same text, only one is kept. */
function contenders(bytes: Uint8Array, sample: Sample, candidates: readonly Candidate[]): Reading[] {
  const all = candidates
    .map(([encoding, rarity]) => {
      const fit = fitOf(sample, encoding);
      return { ...fit, encoding, cost: rarity + fit.cost };
    })
    .sort(byCost);
  const byText = new Map<string, Reading>();
  let best = Infinity;
  for (const reading of all) {
    if (reading.cost > best + contention) break;
    // Loading the tables of an East Asian encoding takes longer than all the rest.
    if (multiBytePage(reading.encoding) && reading.cost > best + contention / 2) continue;
    const charset = charsetOf(reading.encoding);
    const text = textOf(sample, reading.encoding);
    if (byText.has(text)) continue;
    byText.set(text, reading);
    if (!(charset instanceof SingleByteCharset))
      reading.cost += undefinedCost * Math.min(countInvalid(bytes, charset), 4);
    best = Math.min(best, reading.cost);
  }
  return [...byText.values()].filter(({ cost }) => cost <= best + contention).sort(byCost);
}

/** Guesses the code page of bytes that are not Unicode, by how well each candidate spells the words of a language. */
export function guessCodePage(bytes: Uint8Array, options: DetectOptions): Detection {
  const candidates = candidatesOf(options);
  const [only, second] = candidates;
  const found = {
    bom: false,
    basis: 'statistics',
    doubtful: false,
    alternatives: [],
  } satisfies Partial<Detection>;
  if (second === undefined)
    return { encoding: only?.[0] ?? 'utf-8', ...found, confidence: 1, basis: 'given' };

  const sample = sampleWords(bytes);
  const [best = { encoding: 'utf-8', cost: 0, judged: 0, misfits: 0 }, ...others] = contenders(
    bytes,
    sample,
    candidates,
  );
  const odds = others.map(({ cost }) => 2 ** ((best.cost - cost) / bitsPerDoubling));
  const text = textOf(sample, best.encoding);
  const isOdd = fitsNoLanguage(best) || splitsLatinWord(text, best.encoding) || hasCodesForLetters(text);
  const confidence = (isOdd ? 0.5 : 0.99) / odds.reduce((sum, chance) => sum + chance, 1);
  const encoding = isPlainCp437(text, sample, candidates) ? 'cp437' : best.encoding;
  const guess = { encoding, ...found, confidence: Math.round(confidence * 100) / 100 };
  if (confidence >= sure) return guess;

  const alternatives = others
    .filter((_, index) => index === 0 || (odds[index] ?? 0) > 0.02)
    .map((other) => other.encoding);
  const doubt = { ...guess, doubtful: true, alternatives };
  const fallback = options.fallback === undefined ? undefined : charsetOf(options.fallback);
  if (fallback?.unitSize !== 1 || countInvalid(bytes, fallback) > 0) return doubt;
  return { ...guess, encoding: fallback.name, basis: 'fallback', confidence: 0.5 };
}

/** Returns whether `bytes` are valid in a code page, and read in it like the text of some language. */
export function fitsCodePage(bytes: Uint8Array, encoding: Encoding): boolean {
  const charset = charsetOf(encoding);
  if (charset.bom.length > 0 || countInvalid(bytes, charset) > 0) return false;
  const { judged, misfits } = fitOf(sampleWords(bytes), charset.name);
  return misfits <= 0.25 * judged;
}

/** A code page that other evidence points to may cost this many bits more than the best guess. */
const tolerance = 16;

/**
 * Returns the code page among `weights` that `bytes` are in, or `undefined` if none fits or two fit about equally.
 *
 * @param bytes Text that is not Unicode.
 * @param guess The best guess without that evidence.
 * @param weights How strongly other evidence, such as the other files of a project, points to each code page.
 */
export function chooseCodePage(
  bytes: Uint8Array,
  guess: string,
  weights: ReadonlyMap<string, number>,
): string | undefined {
  const sample = sampleWords(bytes);
  const least = fitOf(sample, guess).cost;
  const byText = new Map<string, { encoding: string; odds: number }>();
  for (const [encoding, weight] of [...weights].sort((a, b) => b[1] - a[1])) {
    const fit = fitOf(sample, encoding);
    if (fit.cost > least + tolerance || countInvalid(bytes, charsetOf(encoding)) > 0) continue;
    const text = textOf(sample, encoding);
    if (splitsLatinWord(text, encoding)) continue;
    // A list of names, or messages in several languages, fit no one language. The best guess has to agree then.
    if (fitsNoLanguage(fit) && (text !== textOf(sample, guess) || fit.misfits > 2 + 0.45 * fit.judged))
      continue;
    const reading = byText.get(text) ?? { encoding, odds: 0 };
    reading.odds += weight * 2 ** ((least - fit.cost) / bitsPerDoubling);
    byText.set(text, reading);
  }
  const total = [...byText.values()].reduce((sum, { odds }) => sum + odds, 0);
  return [...byText.values()].find(({ odds }) => odds >= sure * total)?.encoding;
}
