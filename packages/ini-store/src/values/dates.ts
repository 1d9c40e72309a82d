import { checkString } from '../arguments.ts';
import { dateTimeToDate, dateToDateTime, formatDateTime, tryStrToDateTime } from '@pascalkit/pascal-strings';
import { excerpt } from '@pascalkit/errors';
import { type IniText, modelOf, type SetOptions } from '../ini/ini-text.ts';
import { type DateStyle, isoStyle, namedDays, patternFor, styleOf } from './date-style.ts';
import type { FileStyle } from './file-style.ts';
import { readFormatted } from './date-format.ts';
import { requireValue, Unreadable } from './value-type.ts';

/** How a date is written in the file. */
export interface DateOptions {
  /**
   * A FormatDateTime pattern such as `'dd/mm/yyyy'`, `'m/d/yyyy h:nn AM/PM'` or `'yyyymmdd'`. Reading also accepts
   * ISO 8601, and any date with the pattern's order and separator, with or without a time.
   */
  format?: string | undefined;
  /** The IANA zone of the clock that the file shows, such as `'Europe/Riga'`. The default is UTC. */
  timeZone?: string | undefined;
}

const iso = /^(\d{4}-\d\d?-\d\d?)(?:[T ]([\d:]+)(?:[.,](\d+))? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

const namedMonthFormats = namedDays.flatMap((day) =>
  ['', ' h:nn', ' h:nn:ss', ' h:nn am/pm', ' h:nn:ss am/pm'].map((time) => day + time),
);

/** Returns the pattern of the date that starts `text`, where its form leaves no doubt. */
function evidentPattern(text: string): string | Unreadable | undefined {
  const [, first = '', mark = '', second = '', third = ''] =
    /^(\d+)([-./]) ?(\d\d?)\2 ?(\d+)/.exec(text) ?? [];
  if (first.length === 4) return ['yyyy', 'mm', 'dd'].join(mark);
  if (first.length > 2 || third.length !== 4) return undefined;
  if (mark === '.' || Number(first) > 12 || Number(first) === Number(second))
    return ['dd', 'mm', 'yyyy'].join(mark);
  if (Number(second) > 12) return ['mm', 'dd', 'yyyy'].join(mark);
  const [dayFirst, monthFirst] = [`dd${mark}mm${mark}yyyy`, `mm${mark}dd${mark}yyyy`];
  return new Unreadable(
    `ambiguous: the day or the month may come first. Pass the format '${dayFirst}' or '${monthFirst}'`,
  );
}

function parse(text: string, pattern: string): number | undefined {
  const dateSeparator = /[dmy]([^a-z])/i.exec(pattern)?.[1] ?? '/';
  const shortDateFormat = pattern.replace(/[\s"'T]*h.*/i, '');
  return tryStrToDateTime(text, { shortDateFormat, dateSeparator });
}

function offsetMinutes(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
}

function readDate(text: string, { format, timeZone }: DateOptions): Date | Unreadable {
  if (format !== undefined) {
    checkString(format, 'format');
    const exact = readFormatted(text, format);
    if (exact !== undefined) return dateTimeToDate(exact, { timeZone });
  }
  const invalid = new Unreadable(
    `not a date like ${format ?? '2024-12-31, 2024-12-31 18:30:00 or 31.12.2024'}`,
  );
  const [, day, time, fraction, zone] = iso.exec(text) ?? [];
  let dateTime: number | undefined;
  if (day !== undefined) {
    const milliseconds = fraction === undefined ? '' : `.${fraction.padEnd(3, '0').slice(0, 3)}`;
    dateTime = parse(`${day} ${time ?? ''}${milliseconds}`, 'yyyy-mm-dd');
  } else if (/^\d\d?:\d\d/.test(text)) dateTime = parse(text, 'yyyy-mm-dd');
  else if (format === undefined && /^\d*[ -]?[a-z]{3}/i.test(text)) {
    dateTime = namedMonthFormats.map((named) => readFormatted(text, named)).find((day) => day !== undefined);
  } else {
    const pattern = format ?? evidentPattern(text) ?? invalid;
    if (pattern instanceof Unreadable) return pattern;
    // StrToDateTime takes a lone number for an hour, and fills in a missing year from the clock.
    if (/^\w+\W+\w+\W+\d/.test(text)) dateTime = parse(text, pattern);
  }
  if (dateTime === undefined) return invalid;
  if (zone === undefined) return dateTimeToDate(dateTime, { timeZone });
  return new Date(dateTimeToDate(dateTime).getTime() - offsetMinutes(zone) * 60_000);
}

/** @param written The style in which the document itself has written `text`, which settles an ambiguous date. */
export function getDate(
  text: string,
  options: DateOptions,
  written: DateStyle | undefined,
): Date | Unreadable {
  const date = readDate(text, options);
  const style =
    date instanceof Unreadable && written && options.format === undefined
      ? styleOf(text, written)
      : undefined;
  if (typeof style !== 'object') return date;
  const time = /:\d\d\.\d/.test(text) ? style.time?.replace(':ss', ':ss.zzz') : style.time;
  return readDate(text, {
    ...options,
    format: time === undefined ? style.day : `${style.day}"${style.gap}"${time}`,
  });
}

export function setDate(
  document: IniText,
  styles: FileStyle,
  section: string,
  key: string,
  value: Date,
  options: DateOptions & SetOptions,
): void {
  const { format, timeZone } = options;
  requireValue(value instanceof Date && !Number.isNaN(value.getTime()), 'a valid Date');
  const dateTime = dateToDateTime(value, { timeZone });
  const current = document.get(section, key);
  if (current !== undefined && options.ifMissing) return;
  if (format !== undefined) {
    document.set(section, key, formatDateTime(format, dateTime));
    return;
  }
  if (current !== undefined && readDate(current, options).valueOf() === value.getTime()) return;
  if (iso.exec(current ?? '')?.[4] !== undefined) {
    document.set(section, key, value.toISOString().replace('.000', ''));
    return;
  }
  const style = styles.dateStyle(section, key);
  document.set(
    section,
    key,
    formatDateTime(patternFor(dateTime, style === 'ambiguous' ? isoStyle : style), dateTime),
  );
  const model = modelOf(document);
  const line = model.find(section, key);
  if (style !== 'ambiguous') styles.remember(section, key, style);
  else if (line) {
    const message = `The old date ${excerpt(current ?? '')} does not show the order of day and month, so the new one is in ISO 8601. Pass the format that the program reads.`;
    model.source.warn('ASSUMED_STYLE', message, line);
  }
}
