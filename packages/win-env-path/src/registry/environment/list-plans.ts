import { hasCode, ignoring, WinEnvPathError } from '../../errors.ts';
import {
  insertEntry,
  moveInPathList,
  pathListIncludes,
  removeFromPathList,
} from '../../path-list/edit-path-list.ts';
import { folderFault, itemFault } from '../../path-list/new-entry.ts';
import { hasPosition, type PositionOptions } from '../../path-list/position.ts';
import { type Environment, variableNames } from '../../variables/expand-variables.ts';
import type { RegistryValue } from '../value.ts';
import { type Plan, withText } from './plans.ts';
import type { ChangeWarning } from './report.ts';
import { isPath, isPathExt } from './scope.ts';
import { inheritedList, rawText, type Situation } from './situation.ts';
import { referenceWarnings } from './warnings.ts';

/** Returns why `entry` cannot be added to the list variable `name`, or `undefined` if it can. */
export function entryFault(name: string, entry: string): string | undefined {
  if (isPath(name)) return folderFault(entry);
  if (isPathExt(name) && !entry.startsWith('.')) return 'an entry of PATHEXT starts with a dot, as in .PY';
  return itemFault(entry);
}

/** Returns the variables through which the entries of `list` are certain to lead to a directory. */
export function comparisonEnv(now: Situation, list: RegistryValue | undefined): Environment | undefined {
  return list?.type === 'REG_SZ' ? undefined : now.reliableEnv;
}

/** Applies `edit` to the list. A user's new list starts as a copy of the machine's, because it replaces that one. */
function planEdit(now: Situation, edit: (raw: string) => string): Plan {
  const { name, scope, current } = now;
  const base = current ?? inheritedList(now);
  let text: string;
  try {
    text = edit(rawText(base));
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    const hint = isPath(name) ? " Windows always searches the machine's PATH before the user's." : '';
    throw new WinEnvPathError('NOT_FOUND', `Cannot change the ${scope} ${name}: ${error.message}${hint}`);
  }
  if (text === rawText(base)) return { value: current, warnings: [], list: true };
  const message = `The ${scope} scope had no ${name}. The new value replaces the inherited list, so it includes a copy of it.`;
  return {
    value: withText(base, text),
    warnings: base === current ? [] : [{ code: 'LIST_COPIED', message }],
    list: true,
  };
}

function placementWarnings(now: Situation, dir: string, position: PositionOptions): ChangeWarning[] {
  if (!hasPosition(position) || position.position === 'end') return [];
  const raw = rawText(now.current ?? inheritedList(now));
  const moved = ignoring(['NOT_FOUND', 'INVALID_ARGUMENT'], () =>
    moveInPathList(raw, dir, { ...position, env: now.env }),
  );
  if (moved === raw) return [];
  const message = `${dir} is already in ${now.name} at another position, and stays there. Use "move" (moveInPath) to move it.`;
  return [{ code: 'NOT_MOVED', message }];
}

/** Plans to add a checked entry to a list. */
export function planAdd(now: Situation, dir: string, position: PositionOptions): Plan {
  const { name, current } = now;
  const env = comparisonEnv(now, current);
  const plan = planEdit(now, (raw) => insertEntry(raw, dir, { ...position, env }));
  const { warnings } = plan;
  if (plan.value === current) warnings.push(...placementWarnings(now, dir, position));
  if (plan.value?.type !== 'REG_SZ') warnings.push(...referenceWarnings(now, dir));
  else if (variableNames(dir).length > 0) {
    const advice = isPath(name)
      ? '"win-env-path doctor --fix" changes the type.'
      : 'Store it as a REG_EXPAND_SZ.';
    warnings.push({
      code: 'NOT_EXPANDED',
      message: `${name} is a REG_SZ, so Windows will not expand ${dir}. ${advice}`,
    });
  }
  if (isPath(name) && rawText(current).split('"').length % 2 === 0) {
    const message =
      'PATH has an unmatched quote, which hides the entries after it from cmd.exe. "win-env-path doctor --fix" removes it.';
    warnings.push({ code: 'STRAY_QUOTE', message });
  }
  return plan;
}

/** Plans to move an entry within a list. */
export function planMove(now: Situation, dir: string, position: PositionOptions): Plan {
  return planEdit(now, (raw) => moveInPathList(raw, dir, { ...position, env: now.env }));
}

/** Plans to remove an entry from a list. */
export function planRemove({ name, scope, current, env, other }: Situation, dir: string): Plan {
  const text = removeFromPathList(rawText(current), dir, { env });
  const warnings: ChangeWarning[] = [];
  const otherApplies = isPath(name) || scope === 'machine' || !current;
  if (otherApplies && pathListIncludes(rawText(other), dir, { env })) {
    warnings.push({ code: 'STILL_REACHED', message: `The other scope's ${name} still has ${dir}.` });
  } else if (pathListIncludes(text, dir, { env })) {
    warnings.push({
      code: 'STILL_REACHED',
      message: `A variable that contains several entries still includes ${dir}.`,
    });
  }
  return { value: withText(current, text), warnings, list: true };
}
