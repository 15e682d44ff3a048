import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { check_spec_with_options, initSync } from 'tla-checker';
import { CONFIG, modelModule } from '../../../src/formats/tla/module.js';
import { projectPath, scratchFolder } from '../../fixtures/cli.js';

/** Each checker takes the three files by name, and gives the count of distinct states, or what it found broken. */

export const SPECIFICATION = readFileSync(projectPath('schema/FPCM.tla'), 'utf8');

export const filesFor = (model, worlds) => ({
  'FPCM.tla': SPECIFICATION,
  'Model.tla': modelModule(model, worlds),
  'Model.cfg': CONFIG,
});

initSync({ module: readFileSync(createRequire(import.meta.url).resolve('tla-checker/tla_checker_bg.wasm')) });

/** It reads one module and no `<-`, so the model's definitions take the place of the constants. */
export function tlaChecker(files) {
  const definitions = /^ModelQueueLength.*(?=^====)/ms.exec(files['Model.tla'])[0].replace(/^Model/gm, '');
  const spec = files['FPCM.tla'].replace(/^CONSTANTS .*$/m, () => definitions);
  const config = files['Model.cfg'].slice(files['Model.cfg'].indexOf('SPECIFICATION'));
  const result = JSON.parse(
    check_spec_with_options(spec, JSON.stringify({ cfg_source: config, check_liveness: true })),
  );
  if (result.success) return { states: result.states_explored };
  if (!/Violation/.test(result.error_type)) throw new Error(`${result.error_type}: ${result.error_message}`);
  return { broken: result.error_message };
}

export function tlc(files) {
  const command = ['-XX:+UseSerialGC', '-cp', resolve(process.env.TLA2TOOLS_JAR), 'tlc2.TLC', 'Model'];
  const { stdout, stderr, error } = spawnSync('java', command, {
    cwd: scratchFolder(files),
    encoding: 'utf8',
    timeout: 100_000,
  });
  const [, states] =
    /No error has been found.*?(\d+) distinct states found, 0 states left/s.exec(stdout) ?? [];
  if (states) return { states: Number(states) };
  const [broken] = /Invariant \w+ is violated|Temporal propert.* violated/.exec(stdout) ?? [];
  if (!broken) throw error ?? new Error(stdout + stderr);
  return { broken };
}
