// `check` fails if the migrations and prisma/schema.prisma differ; `add NAME` writes the migration that is missing.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIALECTS, schemaFor } from './prisma.js';
import { checkedInMigrations, migrationsFolder, missingSql } from './schema-drift.js';

const [command, name] = process.argv.slice(2);
if (command !== 'check' && !(command === 'add' && name)) {
  console.error('Usage: node scripts/migrations.js check | add NAME');
  process.exit(2);
}

for (const dialect of DIALECTS) {
  const migrations = checkedInMigrations(dialect);
  const sql = await missingSql(dialect, migrations, schemaFor(dialect));
  if (!sql) console.log(`The ${dialect} migrations match the schema.`);
  else if (command === 'check') {
    console.error(`The ${dialect} migrations lack:\n\n${sql}`);
    process.exitCode = 1;
  } else {
    const file = join(
      migrationsFolder(dialect),
      `${String(migrations.length + 1).padStart(4, '0')}-${name}.sql`,
    );
    mkdirSync(migrationsFolder(dialect), { recursive: true });
    writeFileSync(file, `${sql.trimEnd()}\n`);
    console.log(`Wrote ${file}. Read it before you commit it.`);
  }
}
