import { excerpt } from '@pascalkit/errors';
import { checkString } from '../arguments.ts';
import { Line } from '../document/line-list.ts';
import type { IniModel } from './model.ts';
import { indentOf, splitRows } from '../document/line-breaks.ts';

/** An indent, a mark, and the one space that may follow it. */
const commentStart = /^[\0- ]*(?:[;#]|\/\/) ?/;

function owner(model: IniModel, section: string, key: string | undefined): Line | undefined {
  if (key !== undefined) return model.find(section, key);
  return model.outline.find(section)?.headers.find((header) => header !== model.lines.top);
}

function commentsAbove(model: IniModel, line: Line): Line[] {
  const comments: Line[] = [];
  for (
    let above = model.lines.previous(line);
    above.kind === 'comment';
    above = model.lines.previous(above)
  ) {
    comments.push(above);
  }
  return comments.reverse();
}

const commentText = (line: Line): string => line.text.replace(commentStart, '');

export function getComment(model: IniModel, section: string, key: string | undefined): string | undefined {
  const line = owner(model, section, key);
  const comments = line ? commentsAbove(model, line) : [];
  return comments.length === 0 ? undefined : comments.map(commentText).join('\n');
}

export function setComment(
  model: IniModel,
  section: string,
  key: string | undefined,
  comment: string | undefined,
): void {
  model.checkEditable();
  const line = owner(model, section, key);
  if (!line) {
    const what =
      key === undefined ? `header for ${excerpt(section)}` : `key ${excerpt(key)} in ${excerpt(section)}`;
    throw model.source.error('NOT_FOUND', `There is no ${what} to put a comment on. Add it first.`);
  }
  if (comment !== undefined) checkString(comment, 'comment');
  const rows = comment === undefined ? [] : splitRows(comment);
  for (const row of rows) model.source.requireWritable(row, 'comment', 'INVALID_VALUE');

  const old = commentsAbove(model, line);
  const { dialect, hashComments } = model.syntax;
  const usual = dialect.hashComments && hashComments ? '#' : ';';
  const mark = commentStart.exec(old[0]?.text ?? '')?.[0] ?? `${indentOf(line.text)}${usual} `;
  if (rows.some((row) => model.scanner.isOpen(mark + row, line.section))) {
    throw model.source.error(
      'INVALID_VALUE',
      'The comment ends in " \\", which would continue it on the next line.',
      line,
    );
  }
  rows.forEach((row, index) => {
    const start =
      row === '' ? mark.trimEnd() : row.startsWith(' ') && !mark.endsWith(' ') ? `${mark} ` : mark;
    const existing = old[index];
    if (!existing) model.lines.insertAfter(model.lines.previous(line), new Line('comment', start + row));
    else if (commentText(existing) !== row) model.lines.rewrite(existing, start + row);
  });
  for (const surplus of old.slice(rows.length)) model.lines.remove(surplus);
}
