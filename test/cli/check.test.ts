import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fpcm, scratchFolder } from '../fixtures/cli.js';

const check = (files, ...options) => fpcm(['check', '.', ...options], { cwd: scratchFolder(files) });

describe('fpcm check', () => {
  const error = 'requirements:\n  - { id: r, name: Be fair }\n';
  const warning = `${error}elements: [{ id: e }]\ntraces: [{ requirement: r, component: e }]\n`;
  const waived = `${error}waivers: [{ id: w, gap: "REQUIREMENT_WITHOUT_COMPONENT:r", approver: Board, reason: Soon, until: 2999-01-01 }]`;

  it.each([
    ['a warning', [], 1, warning],
    ['a warning', ['--fail-on', 'ERROR'], 0, warning],
    ['an error', ['--fail-on', 'error'], 1, error],
    ['an error', ['--fail-on', 'never'], 0, error],
    ['a waived error', [], 0, waived],
    ['an error', ['--fail-on', 'sometimes'], 2, error],
    ['an invalid model', [], 2, 'requirements: [{ id: r, clauses: none }]'],
  ])('on %s with %j exits with %i', async (_, options, status, model) => {
    expect((await check({ 'model.yaml': model }, ...options)).status).toBe(status);
  });

  it('gives the name, the id, the place and the remedy of a gap', async () => {
    const { stdout, stderr } = await check({ 'model.yaml': error });
    expect(stderr).toBe('');
    expect(stdout.split('\n\n').slice(-2)).toEqual([
      `Requirements without a component (1 error)
  - No component realises the requirement "Be fair".
    REQUIREMENT_WITHOUT_COMPONENT:r  model.yaml:2:5
  Remedy: Add a trace to the element or data product that realises it, or refine it into requirements that have one.`,
      '1 error, 0 warnings, 0 waived. Score 0.0 of 100: partially achieved.\n',
    ]);
  });

  it('counts the traced components of each layer, and names what is only related', async () => {
    const { stdout } = await check({
      'model.yaml': `
requirements: [{ id: met }, { id: loose }]
elements: [{ id: a, type: Node }, { id: b, type: Node, name: Vault }, { id: c, type: Goal }]
relationships: [{ type: Association, source: loose, target: b }]
traces: [{ requirement: met, component: a }]`,
    });
    expect(stdout).toMatch(/\nTechnology +2 +1\nNo layer +1 +0\n/);
    expect(stdout).toContain(
      '"loose". It is related to "Vault", but an association or influence is no trace.',
    );
  });

  it('points SARIF at the line of a clause or a rule within its parent', async () => {
    const files = {
      'the law/#1.yaml': 'regulations:\n  - id: law\n    clauses:\n      - id: a\n      - id: b\n',
      'rules.yaml':
        'policies:\n  - id: p\n    scope: global\n    rules:\n      - { id: r, effect: forbid, when: {}, until: 2001-01-01 }\n',
    };
    const [{ results }] = JSON.parse((await check(files, '--format', 'sarif')).stdout).runs;
    const places = results.map(({ locations: [{ physicalLocation }] }) => [
      physicalLocation.artifactLocation.uri,
      physicalLocation.region.startLine,
    ]);
    expect(places).toEqual([
      ['the%20law/%231.yaml', 4],
      ['the%20law/%231.yaml', 5],
      ['rules.yaml', 5],
    ]);
  });
});

describe('fpcm init', () => {
  it('writes a model with no gaps, and the schema that its first line names', async () => {
    const cwd = scratchFolder();
    expect((await fpcm(['init', 'new/model'], { cwd })).status).toBe(0);
    const read = (name) => readFileSync(join(cwd, 'new/model', name), 'utf8');
    const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(read('model.yaml'));
    expect(JSON.parse(read(schema)).title).toBe('fpcm model');
    const { status, stdout, stderr } = await fpcm(['check', 'new/model', '--format', 'json'], { cwd });
    expect({ status, stderr, ...JSON.parse(stdout) }).toMatchObject({
      status: 0,
      stderr: '',
      gaps: [],
      score: 100,
    });
  });

  it('never overwrites', async () => {
    const cwd = scratchFolder({ 'model.yaml': 'mine' });
    expect(await fpcm(['init'], { cwd })).toMatchObject({
      status: 2,
      stderr: 'error: model.yaml: This file is there already, so nothing was written. Name another folder.\n',
    });
    expect([readdirSync(cwd), readFileSync(join(cwd, 'model.yaml'), 'utf8')]).toEqual([
      ['model.yaml'],
      'mine',
    ]);
  });
});
