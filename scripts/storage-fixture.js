// Makes a small database in a new folder, with its key and with the answers that every later version must give from it.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { buildServer } from '../src/api/server.js';
import { DEFAULT_LIMITS } from '../src/model/limits.js';
import { runAnalysis } from '../src/services/analysis/analyses.js';
import { authenticator } from '../src/services/authentication.js';
import { openRepository } from '../src/services/repository.js';
import { AWKWARD, MAILING, wholeModel } from '../test/fixtures/whole-model.js';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Usage: npm run storage-fixture -- test/fixtures/storage-vN');
// Fails if it is there: the fixture of a released format is never made again.
mkdirSync(folder);

const scratch = mkdtempSync(join(tmpdir(), 'fpcm-'));
const file = join(scratch, 'fpcm.db');
let now = Date.parse('2026-01-05T09:00:00Z');
const repository = await openRepository({
  url: `file:${file}`,
  create: true,
  limits: DEFAULT_LIMITS,
  analyst: { run: async (name, ...args) => runAnalysis(name, args), close: async () => {} },
  warn: console.error,
  clock: () => now,
  // So that it holds what large writes leave, such as rosters.
  mostInOneCommit: 1,
});
const app = await buildServer(repository, authenticator(repository, 'admin'));

async function ask(query, variables, secret = 'admin') {
  const headers = { authorization: `Bearer ${secret}` };
  const answer = await app.inject({ method: 'POST', url: '/graphql', headers, body: { query, variables } });
  const { data, errors } = answer.json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

async function change(name, input, selection = '', secret) {
  now += 60_000;
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} userErrors { message } } }`;
  const payload = (await ask(query, { input }, secret))[name];
  if (payload.userErrors.length > 0) throw new Error(JSON.stringify(payload.userErrors));
  return payload;
}

const load = (model, message) =>
  change('modelImport', { documents: [{ name: 'model.json', content: JSON.stringify(model) }], message });
await load(wholeModel(), 'Describe the bank');
await load({ roles: [{ id: 'analyst', clearance: 'confidential' }, { id: 'intern' }] });
await change('modelChange', { delete: { roles: ['intern'] }, message: AWKWARD });

const subjects = ['stays', 'withdraws', 'erased', AWKWARD];
const grant = { kind: 'GRANT', purpose: 'marketing', source: 'branch', evidence: 'form 7' };
await change('consentRecord', {
  events: subjects.map((dataSubject) => ({ ...grant, dataSubject, expiresAt: '2999-01-01T00:00:00Z' })),
});
await change('taskStart', { request: MAILING, dataSubjects: subjects });
const audience = await change('audienceFilter', { request: MAILING, dataSubjects: subjects }, 'auditIndex');
await change('consentRecord', {
  events: [
    { kind: 'WITHDRAW', dataSubject: 'withdraws' },
    { kind: 'WITHDRAW', dataSubject: 'erased', purpose: 'research' },
  ],
});
await change('accessDecide', { requests: subjects.map((dataSubject) => ({ ...MAILING, dataSubject })) });
await change('dataSubjectErase', { id: 'erased' });
const token = { scopes: ['READ', 'DECIDE'], domain: '__proto__', expiresAt: '2999-01-01T00:00:00Z' };
const valid = await change('tokenCreate', { ...token, name: 'valid' }, 'secret');
const revoked = await change('tokenCreate', { ...token, name: 'revoked' }, 'secret token { id }');
await change('tokenRevoke', { id: revoked.token.id });

const author = await change('tokenCreate', { name: 'architect', scopes: ['EDIT'] }, 'secret');
const propose = (id, rest) => {
  const documents = [{ name: 'edit.json', content: JSON.stringify({ dataProducts: [{ id }] }) }];
  return change('proposalCreate', { title: AWKWARD, documents, ...rest }, '', author.secret);
};
await propose('unowned');
await change('proposalApprove', { id: '1', version: 1, comment: AWKWARD });
await propose('to-come', { reason: 'Later', targetDate: '2999-01-01T00:00:00Z' });
const gap = 'PRODUCT_WITHOUT_OWNER:unowned';
await change('gapAssign', { ids: [gap], owner: 'Finance', dueAt: '2999-01-01T00:00:00Z', comment: AWKWARD });
await change('baselineCreate', { name: 'January' });
const { events } = await ask('{ events { totalCount } }');

const CHANGES = 'changes(first: 100) { nodes { kind id before after } }';
const questions = [
  `{ model { revision } modelDiff(from: 0) { ${CHANGES} } }`,
  '{ revisions { nodes { number committedAt author message forced diff { counts { kind added changed deleted } } } } }',
  `{ modelDiff(from: 1, to: 2) { ${CHANGES} } }`,
  '{ auditCheckpoint { size rootHash signedNote verifierKey } auditLog { nodes { leaf } } }',
  '{ tasks { nodes { id state dataSubjects { nodes } } } }',
  '{ tokens { id name scopes domain createdAt expiresAt revokedAt } }',
  `{ proposals { nodes { id status version title reason targetDate authors { id name } ${CHANGES}
    revision { number approvedBy } activity { nodes { action at by { name } comment } } } } }`,
  `{ events(first: ${events.totalCount}) { nodes { kind at subjectId cursor } } }`,
  `{ gapLife(id: "${gap}") { opened { at cause } owner dueAt activity { nodes { at comment } } } }`,
  `{ baselines { nodes { id name time } }
    figures(at: { baseline: "1" }) { revision coverage { score gapCounts { error warning } } gaps { nodes { id message } } } }`,
  ...subjects
    .map((subject) => JSON.stringify(subject))
    .map(
      (id) => `{ audienceIncludes(auditIndex: ${audience.auditIndex}, dataSubject: ${id})
      accessCheck(request: { actor: "mailer", dataProduct: "contacts", purpose: "offers", dataSubject: ${id} }) {
        permitted reasons { code } maskedFields }
      dataSubject(id: ${id}) { pseudonym erasedAt decisions { nodes { index permitted } }
        consentEvents { nodes { kind purpose occurredAt expiresAt source evidence auditIndex } } } }`,
    ),
];
const answers = [];
for (const query of questions) answers.push({ query: query.replace(/\n +/g, ' '), data: await ask(query) });
await app.close();
await repository.close();

const database = new Sqlite(file);
// Small pages, since nearly every table holds a row or two.
database.exec('PRAGMA journal_mode = DELETE; PRAGMA page_size = 512; VACUUM');
database.close();
for (const name of ['fpcm.db', 'fpcm.db.key']) copyFileSync(join(scratch, name), join(folder, name));
const expected = { secrets: { valid: valid.secret, revoked: revoked.secret }, answers };
writeFileSync(join(folder, 'expected.json'), `${JSON.stringify(expected, null, 1)}\n`);
rmSync(scratch, { recursive: true });
