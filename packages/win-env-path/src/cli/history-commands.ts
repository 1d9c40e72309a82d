import { type Command, defineCommand, UsageError } from '@pascalkit/command-line';
import { decodeText } from '@pascalkit/text-io';
import { WinEnvPathError } from '../errors.ts';
import { readReport } from '../registry/environment/read-report.ts';
import type { ChangeReport } from '../registry/environment/report.ts';
import { backupFlag, changeFlags, readFlags } from './flags.ts';
import { changedLines, print, printChange } from './output.ts';
import { readInput } from './read-input.ts';
import { withTarget } from './target.ts';

const maxReportSize = 16_777_216;

/** Reads the output of `--json`. PowerShell may have saved it in UTF-16. */
async function loadReport(file: string): Promise<ChangeReport> {
  const bytes = await readInput(file, maxReportSize);
  const { text, encoding } = decodeText(bytes, { file });
  if (!encoding.startsWith('utf')) {
    throw new WinEnvPathError(
      'INVALID_BYTES',
      `${file} is not in UTF-8 or UTF-16, so it is not a report as it was printed.`,
      { file },
    );
  }
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw new WinEnvPathError('SYNTAX_ERROR', `${file} is not the --json output of a change.`, {
      file,
      cause,
    });
  }
  return readReport(json);
}

export const undo: Command = defineCommand({
  summary: 'Reverse a change, and keep the changes made since',
  details:
    'Without --report or --change, it reverses the newest change that any program has made through win-env-path.\n' +
    'Each such call goes one change further back. An uninstaller should use --report.',
  args: [],
  options: {
    report: {
      type: 'string',
      value: 'FILE',
      description: 'Reverse the change whose --json output is in FILE (- is stdin)',
    },
    change: { type: 'integer', value: 'N', description: 'Reverse the change that "history" numbers N' },
    exact: { type: 'boolean', description: 'Restore the old value exactly, which drops later changes' },
    ...readFlags,
    ...changeFlags,
  },
  examples: ['undo --report added.json', 'undo --change 2 --dry-run'],
  async run(_, flags) {
    const { 'dry-run': dryRun, exact, change } = flags;
    if (flags.report !== undefined && change !== undefined)
      throw new UsageError('Give --report or --change, not both.');
    const given = flags.report === undefined ? undefined : await loadReport(flags.report);
    const scope = given?.scope ?? flags.scope ?? 'user';
    const report = await withTarget(flags, { scope, changes: true }, ({ editor }) => {
      const chosen = change === undefined ? given : editor.history({ scope })[change - 1];
      if (chosen) return editor.undo(chosen, { dryRun, exact });
      if (change === undefined) return editor.undo({ scope, dryRun, exact });
      throw new WinEnvPathError('NOT_FOUND', `The history of the ${scope} scope has no change ${change}.`);
    });
    await printChange(flags.json, report, `Nothing of that change to ${report.name} is left to undo.`);
  },
});

export const history: Command = defineCommand({
  summary: 'List the changes that have backups, newest first',
  args: [],
  options: { ...readFlags, ...backupFlag },
  examples: ['history --scope machine'],
  async run(_, flags) {
    const { scope = 'user' } = flags;
    const changes = await withTarget(flags, { scope, readsHistory: true }, ({ editor }) =>
      editor.history({ scope }),
    );
    const lines = changes.flatMap((change, index) => [
      `${index + 1}. ${change.time ?? ''} ${change.name}${change.status === 'active' ? '' : ` (${change.status})`}`,
      ...changedLines(change).map((line) => `   ${line}`),
    ]);
    await print(flags.json, changes, lines);
  },
});
