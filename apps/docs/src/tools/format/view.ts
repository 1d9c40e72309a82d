import { copyWith } from '../../display/clipboard.ts';
import { element, find, visibleText } from '../../display/dom.ts';
import { shorten } from '../../display/shorten.ts';
import { connect } from '../shell/connect.ts';
import { copyOnClick, field, part, refresher, show } from '../shell/page.ts';
import { fieldValues, rememberFields, setFields } from '../shell/remember.ts';
import { explain } from './explain.ts';
import type * as Work from './work.ts';

const call = connect<typeof Work>('format');
const shownLength = 10_000;

const routines = ['format', 'formatFloat', 'formatDateTime'] as const;
const ids = ['locale', ...routines.flatMap((routine) => [`${routine}-pattern`, `${routine}-value`])];

function readLink(): void {
  setFields(ids, Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
}

rememberFields(ids);
readLink();
addEventListener('hashchange', readLink);
const share = find('#share', HTMLButtonElement);
share.addEventListener('click', () => {
  const url = new URL(location.href);
  url.hash = new URLSearchParams(fieldValues(ids)).toString();
  void copyWith(share, url.href);
});

for (const routine of routines) {
  const pattern = field(`${routine}-pattern`);
  const value = field(`${routine}-value`);
  const refresh = refresher(part(`${routine}-problem`), part(`${routine}-result`), async () => {
    const pieces = explain(routine, pattern.value);
    show(
      `${routine}-pieces`,
      pieces.flatMap(([piece, meaning]) => [
        element('dt', {}, element('code', {}, visibleText(piece))),
        element('dd', {}, meaning),
      ]),
    );
    const result = await call('tryPattern', {
      routine,
      pattern: pattern.value,
      value: value.value,
      locale: field('locale').value,
    });
    show(`${routine}-text`, visibleText(shorten(result.text, shownLength)));
    show(`${routine}-code`, result.code);
  });

  for (const input of [pattern, value, field('locale')]) input.addEventListener('input', refresh);
  for (const button of part(routine).querySelectorAll<HTMLElement>('[data-pattern]')) {
    button.addEventListener('click', () => {
      pattern.value = button.dataset.pattern ?? '';
      pattern.dispatchEvent(new Event('input', { bubbles: true }));
    });
  }
  addEventListener('hashchange', refresh);
  copyOnClick(`${routine}-copy`, `${routine}-code`);
  refresh();
}
