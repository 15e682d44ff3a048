import { type Command, Option } from 'commander';
import { REPORTS, type ReportFormat, writeReport } from '../../formats/reports/reports.js';
import { limitsFromEnvironment } from '../settings.js';
import { EXIT, emit, noteSkipped, print, warn } from '../terminal.js';

/** The severities that each `--fail-on` counts as findings. */
const FAILING = { warning: ['warning', 'error'], error: ['error'], never: [] as string[] };

interface Options {
  format: ReportFormat;
  failOn: keyof typeof FAILING;
  all?: boolean;
}

const EXAMPLES = `
Exits with 1 if a gap that no waiver accepts is at or above --fail-on.

Examples:
  fpcm check model/
  fpcm check model/ --fail-on error --format sarif > gaps.sarif
  fpcm check model/ --fail-on never --format html > board-pack.html`;

export function checkCommand(program: Command): void {
  program
    .command('check')
    .description('Report coverage and gaps straight from files, with no database.')
    .argument('<path...>', 'model files or folders')
    .addOption(
      inAnyCase(
        new Option('--format <format>', 'the report to write').choices(Object.keys(REPORTS)).default('text'),
      ),
    )
    .addOption(
      inAnyCase(
        new Option('--fail-on <severity>', 'the least severity that fails the check')
          .choices(Object.keys(FAILING))
          .default('warning'),
      ),
    )
    .option('--all', 'list everything, where the text and Markdown reports would cut a long list short')
    .addHelpText('after', EXAMPLES)
    .action(run);
}

/** The JSON report says ERROR, so that is what people will type. */
function inAnyCase(option: Option): Option {
  const { parseArg } = option;
  return option.argParser((value: string, previous: unknown) => parseArg?.(value.toLowerCase(), previous));
}

async function run(paths: string[], { format, failOn, all }: Options): Promise<void> {
  const [{ loadPaths }, { gatherEvidence }, { analysisWarnings }, { coverageOf }] = await Promise.all([
    import('../../formats/load.js'),
    import('../../verify/evidence.js'),
    import('../../verify/analysis/rule-findings.js'),
    import('../../coverage/coverage.js'),
  ]);
  const { model, origins, warnings, summaries } = await loadPaths(paths, limitsFromEnvironment());
  warn(warnings);
  noteSkipped(summaries);
  const now = Date.now();
  const evidence = gatherEvidence(model, now);
  warn(analysisWarnings(evidence.unanalysedRules));
  const coverage = coverageOf(model, evidence, now);
  // Set before writing: a reader such as `head` may end the process early.
  const fails = coverage.gaps.some((gap) => !gap.waiver && FAILING[failOn].includes(gap.severity));
  process.exitCode = fails ? EXIT.findings : EXIT.fine;

  const report = await writeReport(format, { model, evidence, coverage, now, paths, origins, all });
  if (format === 'text') print(report.trimEnd());
  else emit(report);
}
