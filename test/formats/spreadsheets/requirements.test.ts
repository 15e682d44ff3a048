import { describe, expect, test } from 'vitest';
import { changesBetween } from '../../../src/model/changes.js';
import { edited, importFiles } from '../../fixtures/imports.js';
import { modelOf } from '../../fixtures/models.js';

const bank = modelOf({
  elements: [
    { id: 'id-1', name: 'Loans, Retail' },
    { id: 'crm' },
    { id: 'a', name: 'Twin' },
    { id: 'b', name: 'Twin' },
  ],
  regulations: [{ id: 'nist', clauses: [{ id: 'ac-3.14', properties: { label: 'AC-3(14)' } }] }],
  predicates: [{ id: 'F1' }],
});
const read = (text, base = bank, name = 'a.csv') => importFiles({ [name]: text }, base);
const traces = ({ model }) =>
  [...model.traces.values()].map(({ requirement, component, predicate }) =>
    [requirement, component, predicate].join(' ').trim(),
  );

describe('a requirements list', () => {
  const list =
    'Privacy backlog\n\nREQ_ID;Requirement;STATUS;Clause;Layer;Priority\n007;Log use;In Review;AC-3(14), gdpr-5;Data | app;High\n;;;;;\nTotal;1\n';

  test('is read below its title, and loses nothing', async () => {
    const { model, warnings } = await read(list);
    expect([...model.requirements.values()]).toMatchObject([
      {
        id: '007',
        name: 'Log use',
        status: 'draft',
        clauses: ['ac-3.14'],
        needs: ['data', 'application'],
        properties: { Priority: 'High', unknownClauses: ['gdpr-5'] },
      },
    ]);
    expect(warnings).toEqual([
      'a.csv:6: The row "Total" is taken for a footer, and left out.',
      'a.csv:3: 1 column is not understood, and kept as properties: "Priority".',
      expect.stringContaining('a.csv:4: The model lacks 1 clause'),
    ]);
  });

  test('keeps what it has no column for', async () => {
    const model = edited((await read(list)).model, 'requirements', '007', (requirement) => {
      requirement.modality = 'obligation';
      requirement.properties.reviewed = true;
    });
    expect(changesBetween(model, (await read(list, model)).model)).toEqual([]);
    const renamed = await read('Requirement ID,Name\n007,Other\n', model);
    expect(renamed.model.requirements.get('007')).toMatchObject({ name: 'Other', clauses: ['ac-3.14'] });
    expect(renamed.warnings).toEqual([expect.stringContaining('"007" was "Log use"')]);
  });

  test('with a column of ticks is no grid', async () => {
    const result = await read('Requirement ID,Name,Mandatory\nR1,a,x\n');
    expect([result.formats, traces(result)]).toEqual([['CSV requirements list'], []]);
  });

  test.each([
    ['Requirement ID,Name\nR1,a, b\n', 'a.csv:2: This row has more cells than the header'],
    ['Requirement ID,Name\nR1,a\nR1,b\n', 'a.csv:3: The requirement "R1" is defined twice, first at a.csv:2'],
    ['Requirement ID,Name,Status\n,a,draft\n', 'a.csv:2: This row has nothing under "Requirement ID"'],
    ['Requirement ID,Needs\nR1,security\n', 'a.csv:2: "security" is not a layer'],
    ['Colour,Size\nred,1\n', 'A sheet needs a header with "Requirement ID"'],
    ['Requirement,Component\nR1,twin\n', 'a.csv:2: "twin" is the name of more than one component'],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe('a matrix', () => {
  test('has a row for each trace, naming things by id or name', async () => {
    const result = await read(
      'Requirement,Component,Predicate,Notes\nR1,"Loans, Retail",f1,checked\n,CRM; crn,,\nR2,n/a,,\n',
    );
    expect(traces(result)).toEqual(['R1 id-1 F1', 'R1 crm', 'R1 crn']);
    expect([...result.model.requirements.keys()]).toEqual(['R1', 'R2']);
    expect(result.warnings).toContain(
      'a.csv:3: The model lacks 1 component, now added: "crn". Did you mean "crm"?',
    );
    expect(result.warnings[0]).toContain('no part of a trace: "Notes"');
  });

  test.each([
    'Requirement ID,Name,crm,Application\nR1,one,X,\nR2,two,-,✓\n',
    'Requirement \\ Component,crm,Application,Total\nR1,x,,1\nR2,,x,1\n',
    ',crm,Application\nR1,yes,\nR2,,yes\n',
    'Component,R1,R2\ncrm,x,\nApplication,,x\n',
  ])('may be the grid %j', async (text) => {
    expect(traces(await read(text))).toEqual(['R1 crm', 'R2 Application']);
  });

  test('makes no trace of a cell that is neither a mark nor a predicate', async () => {
    const result = await read('Requirement,crm,id-1\nR1,F1,partly\n');
    expect(traces(result)).toEqual(['R1 crm F1']);
    expect(result.warnings[0]).toContain('"partly" under "id-1" is neither');
  });

  test('updates the requirements that only it describes, and yields to a list and an inventory', async () => {
    const matrix = (name) => `Requirement ID,Name,Component\nR1,${name},orders\n`;
    const name = ({ model }) => model.requirements.get('R1').name;
    const second = await read(matrix('new'), (await read(matrix('old'))).model);
    expect(name(second)).toBe('new');
    const listed = await importFiles(
      { 'l.csv': 'Requirement ID,Name\nR1,listed', 'p.csv': 'Data product ID,Name\norders,Orders' },
      second.model,
    );
    const last = await read(matrix('newer'), listed.model);
    expect([name(last), traces(last), last.model.elements.has('orders')]).toEqual([
      'listed',
      ['R1 orders'],
      false,
    ]);
  });

  test('names the traces that it no longer has', async () => {
    const { warnings } = await read(
      'Requirement,Component\nR1,id-1\n',
      (await read('Requirement,Component\nR1,crm\n')).model,
    );
    expect(warnings).toEqual([
      expect.stringContaining('keeps 1 trace that this matrix does not have: "R1 → crm"'),
    ]);
  });
});

test('a revision is a whole number, however it is spelt', async () => {
  const { model } = await read('Requirement ID;Rev\nR1;2,0\nR2;3E+00\nR3;v4\n');
  expect([...model.requirements.values()].map(({ revision }) => revision)).toEqual([2, 3, 4]);
  await expect(read('Requirement ID;Rev\nR1;1.5\n')).rejects.toThrow(
    'a.csv:2: "1.5" under "Rev" is not a whole',
  );
});
