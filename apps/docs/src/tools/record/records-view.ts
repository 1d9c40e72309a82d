// The table of records, the hex view and the cell editor, which share one selection.
import { counted, element, find, visibleText } from '../../display/dom.ts';
import { shorten } from '../../display/shorten.ts';
import type { connect } from '../shell/connect.ts';
import { saveFile } from '../shell/files.ts';
import { attempt, field, part, refresher, show, table, tag } from '../shell/page.ts';
import { hexPageSize, hexRows } from './hex-view.ts';
import type * as Work from './work.ts';

const pageSize = 100;

interface Host {
  call: ReturnType<typeof connect<typeof Work>>;
  /** Returns what to show, or `undefined` if there is no file or no layout. */
  data: () => Work.Data | undefined;
  /** Called when another record is selected, or its bytes have changed. */
  onSelect: (record: number) => void;
}

/** Sets up the view, and returns the function that shows another file or layout from its first record. */
export function recordsView({ call, data, onSelect }: Host): () => void {
  let page: Work.Page | undefined;
  let [record, column, hexStart] = [0, 0, 0];
  const firstRow = (): number => record - (record % pageSize);

  function drawSelection(follow: boolean): void {
    const current = data();
    onSelect(record);
    part('bytes').hidden = !current;
    if (!current) return;
    const { offset = 0, size = 0 } = page?.columns[column] ?? {};
    const recordSize = page?.recordSize ?? 0;
    const start = current.offset + record * recordSize;
    const { bytes } = current.file;
    if (follow) hexStart = start + offset - ((start + offset) % hexPageSize);
    show(
      'hex',
      hexRows(bytes, hexStart, [start, start + recordSize], [start + offset, start + offset + size]),
    );
    find('#hex-back', HTMLButtonElement).disabled = hexStart === 0;
    find('#hex-on', HTMLButtonElement).disabled = hexStart + hexPageSize >= bytes.length;
    field('cell-record').value = String(record);
    field('cell-field').value = String(column);
    field('cell-value').value = page?.rows[record - firstRow()]?.[column] ?? '';
    part('records').querySelector('.selected')?.classList.remove('selected');
    const rows = part('records').querySelectorAll('tbody tr');
    rows[record - firstRow()]?.children[column + 1]?.classList.add('selected');
  }

  function drawTable({ columns, rows, count, columnCount, rest }: Work.Page): void {
    const start = firstRow();
    show('count', counted(count, 'record'));
    show('data-traits', [
      ...(rest > 0 ? [tag(`${counted(rest, 'byte')} left over`, 'warn')] : []),
      ...(columnCount > columns.length ? [tag(`The CSV has all ${columnCount} columns`, 'warn')] : []),
    ]);
    const cells = rows.map((row, index) => [
      element(
        'button',
        { type: 'button', class: 'link', 'aria-label': `Show the bytes of record ${start + index}` },
        String(start + index),
      ),
      ...row.map((cell) => element('code', {}, visibleText(shorten(cell, 200)))),
    ]);
    show('records', table(['#', ...columns.map(({ name }) => name)], cells));
    show(
      'cell-field',
      columns.map(({ name }, index) => element('option', { value: String(index) }, name)),
    );
    part('pages').hidden = count <= pageSize;
    find('#previous', HTMLButtonElement).disabled = start === 0;
    find('#next', HTMLButtonElement).disabled = start + pageSize >= count;
  }

  const refresh = refresher(part('data-problem'), part('data-result'), async () => {
    const current = data();
    page = undefined;
    part('data').hidden = !current;
    try {
      if (!current) return;
      page = await call('readPage', { data: current, start: firstRow(), end: firstRow() + pageSize });
      drawTable(page);
    } finally {
      // The bytes show even if the records cannot be read, because they help to find out why.
      drawSelection(true);
    }
  });

  function select(wanted: number, wantedColumn = column): void {
    if (!page || !Number.isInteger(wanted)) return;
    const before = firstRow();
    [record, column] = [Math.max(0, Math.min(wanted, page.count - 1)), Math.max(0, wantedColumn)];
    show('cell-problem', []);
    if (firstRow() === before) drawSelection(true);
    else refresh();
  }

  part('records').addEventListener('click', ({ target }) => {
    const cell = target instanceof Element ? target.closest('td') : null;
    if (cell?.parentElement instanceof HTMLTableRowElement)
      select(firstRow() + cell.parentElement.sectionRowIndex, cell.cellIndex - 1);
  });
  part('hex').addEventListener('click', ({ target }) => {
    const at = Number(target instanceof HTMLElement ? target.dataset.at : NaN) - (data()?.offset ?? 0);
    if (!page || !(at >= 0)) return;
    const inner = at % page.recordSize;
    const index = page.columns.findIndex(({ offset, size }) => inner >= offset && inner < offset + size);
    select(Math.floor(at / page.recordSize), index < 0 ? column : index);
  });
  for (const id of ['cell-record', 'cell-field']) {
    field(id).addEventListener('change', () => {
      select(Number(field('cell-record').value), Number(field('cell-field').value));
    });
  }
  for (const [id, step] of Object.entries({ previous: -pageSize, next: pageSize })) {
    part(id).addEventListener('click', () => {
      select(firstRow() + step);
    });
  }
  for (const [id, step] of Object.entries({ 'hex-back': -hexPageSize, 'hex-on': hexPageSize })) {
    part(id).addEventListener('click', () => {
      hexStart += step;
      drawSelection(false);
    });
  }
  part('cell').addEventListener('submit', (event) => {
    event.preventDefault();
    void attempt(part('cell-problem'), async () => {
      const [current, name, value] = [data(), page?.columns[column]?.name, field('cell-value').value];
      // A text field drops line breaks, so a value that was not edited must not be written.
      if (
        !current ||
        name === undefined ||
        value === page?.rows[record - firstRow()]?.[column]?.replace(/[\r\n]/g, '')
      )
        return;
      current.file.bytes = await call('editCell', { data: current, record, column: name, value });
      refresh();
    });
  });
  field('dates').addEventListener('change', refresh);
  part('save-data').addEventListener('click', () => {
    const file = data()?.file;
    if (file) saveFile({ ...file, name: file.name.replace(/.*\//, '') });
  });
  part('save').addEventListener('click', () => {
    void attempt(part('save-problem'), async () => {
      const current = data();
      if (!current) return;
      const bytes = await call('toCsv', {
        data: current,
        semicolons: field('csv-style').value === 'semicolon',
      });
      saveFile({ name: `${current.file.name.replace(/.*\/|\.[^.]*$/g, '')}.csv`, bytes });
    });
  });

  return () => {
    record = column = 0;
    refresh();
  };
}
