// `fpcm check` on the BIAN banking model, a public file that is not part of the project.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath } from './frame/files.js';
import { runCommand } from './frame/processes.js';
import { report, sized } from './frame/report.js';
import { median } from './frame/timing.js';

const file = join(
  process.env.FPCM_CORPUS ?? projectPath('../shared/corpus'),
  'exchange/bian-archi-banking-group.xml',
);

if (existsSync(file)) {
  // It has gaps, so a run that read it exits with 1.
  const runs = Array.from({ length: sized(5, 1) }, () => runCommand(['check', file], { statuses: [1] }));
  report({
    what: '`fpcm check` on the BIAN model',
    unit: 's',
    ours: median(runs.map(({ seconds }) => seconds)),
    atMost: 2,
  });
} else console.error(`  Skipped: there is no ${file}. Set FPCM_CORPUS.`);
