import { formatDateTime } from '@pascalkit/pascal-strings';
import { readFormatted } from './date-format.ts';

/** How a date and its time are written, as FormatDateTime patterns. */
export interface DateStyle {
  /** `''` for a time alone. */
  day: string;
  /** The text between the date and the time. */
  gap: string;
  /** `undefined` if the sample has no time. */
  time: string | undefined;
}

export const isoStyle: DateStyle = { day: 'yyyy-mm-dd', gap: ' ', time: undefined };

const numeric = /^(\d{4}|\d\d?)([-./] ?)(\d\d?)\2(\d{4}|\d\d?)(\.?)$/;
const clock = /(^|T|,? +)(\d\d?):\d\d(:\d\d)?(?:[.,]\d+)?( ?[ap]m)?$/i;

const quoted = (text: string): string => (text === '' ? '' : `"${text}"`);

/** Returns `'ambiguous'` if the day or the month may come first. */
function numericPattern(text: string, knownOrder: string | undefined): string | undefined {
  const match = numeric.exec(text);
  if (!match) return undefined;
  const [, first = '', mark = '', second = '', third = '', end = ''] = match;
  const parts = [first, second, third];
  let order = knownOrder;
  if (first.length === 4) order = 'ymd';
  else if (third.length === 1) return undefined;
  else if (third.length === 2 && mark.startsWith('-')) order = undefined;
  else if (Number(second) > 12) order = 'mdy';
  else if (mark.startsWith('.') || Number(first) > 12) order = 'dmy';
  if (order === undefined) return 'ambiguous';
  const isPadded = parts.every((part) => part.length > 1);
  const specifiers = parts.map((part, index) => {
    const letter = order.charAt(index);
    return letter.repeat(letter === 'y' ? part.length : isPadded || part.startsWith('0') ? 2 : 1);
  });
  return specifiers.join(quoted(mark)) + quoted(end);
}

/** The patterns of a date with the name of its month. */
export const namedDays: readonly string[] = ['d mmm yyyy', 'd-mmm-yyyy', 'mmm d, yyyy'];

function dayPattern(text: string, knownOrder: string | undefined): string | undefined {
  if (text === '') return '';
  if (/^(?:19|20)\d{6}$/.test(text)) return 'yyyymmdd';
  const named = /[a-z]{3}/i.test(text)
    ? namedDays.find((one) => readFormatted(text, one) !== undefined)
    : undefined;
  if (named === undefined) return numericPattern(text, knownOrder);
  return named
    .replace('mmm', /[a-z]{4}/i.test(text) ? 'mmmm' : 'mmm')
    .replace('d', /\b0\d\b/.test(text) ? 'dd' : 'd');
}

/**
 * Returns the style of a text that is a date or a time.
 *
 * @param known The style of another date of the file. It decides whether the day or the month comes first.
 */
export function styleOf(text: string, known?: DateStyle): DateStyle | 'ambiguous' | undefined {
  if (text === '' || text.length > 60) return undefined;
  const match = clock.exec(text);
  const dayText = text.slice(0, match?.index);
  const day = dayPattern(dayText, { d: 'dmy', m: 'mdy' }[known?.day.charAt(0) ?? '']);
  if (day === undefined || day === 'ambiguous') return day;
  if (day !== '' && readFormatted(dayText, day) === undefined) return undefined;
  if (!match) return { day, gap: ' ', time: undefined };
  const [, gap = '', hour = '', seconds, half] = match;
  const isPadded = hour.startsWith('0') || (hour.length === 2 && half === undefined);
  const marker = half === undefined ? '' : half.slice(0, -2) + (/M$/.test(half) ? 'AM/PM' : 'am/pm');
  return { day, gap, time: `${isPadded ? 'hh' : 'h'}:nn${seconds === undefined ? '' : ':ss'}${marker}` };
}

/** Returns the pattern that writes `dateTime` in `style`, made longer where it would otherwise lose something. */
export function patternFor(dateTime: number, style: DateStyle): string {
  const exact = formatDateTime('yyyy-mm-dd hh:nn:ss.zzz', dateTime);
  const hasTime = !exact.endsWith('00:00:00.000');
  const seconds = exact.endsWith('.000') ? ':ss' : ':ss.zzz';
  let time = style.time ?? 'hh:nn:ss';
  if (!exact.endsWith(':00.000')) time = time.replace(/:nn(?::ss)?/, `:nn${seconds}`);
  if (style.day === '' && exact.startsWith('1899-12-30')) return time;
  let day = style.day || isoStyle.day;
  const isYearKept = readFormatted(formatDateTime(day, dateTime), day) === Math.trunc(dateTime);
  if (!isYearKept) day = day.replace(/y+/, 'yyyy');
  return hasTime ? day + quoted(style.gap || ' ') + time : day;
}
