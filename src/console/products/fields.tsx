import { Building2, Globe, Lock, Shield } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProductQuery, Sensitivity } from '../generated/operations.js';
import { Panel } from '../parts/panel.js';
import { type Look, Status } from '../parts/status.js';
import { Table } from '../parts/table.js';
import { names } from '../words/text.js';

const SENSITIVITIES: Record<Sensitivity, Look> = {
  PUBLIC: { label: 'Public', tone: 'plain', icon: Globe },
  INTERNAL: { label: 'Internal', tone: 'plain', icon: Building2 },
  CONFIDENTIAL: { label: 'Confidential', tone: 'info', icon: Shield },
  RESTRICTED: { label: 'Restricted', tone: 'warn', icon: Lock },
};

export function Fields({
  fields,
}: Pick<NonNullable<ProductQuery['model']['dataProduct']>, 'fields'>): ReactNode {
  return (
    <Panel title="Fields">
      {fields.length === 0 ? (
        <p className="muted">It declares none.</p>
      ) : (
        <Table
          label="Fields"
          rows={fields}
          keyOf={({ name }) => name}
          columns={[
            { head: 'Field', cell: ({ name }) => <code>{name}</code> },
            { head: 'Categories', cell: ({ categories }) => names(categories) || '–' },
            {
              head: 'Sensitivity',
              fit: 'tight',
              cell: ({ sensitivity }) =>
                sensitivity ? (
                  <Status {...SENSITIVITIES[sensitivity]} />
                ) : (
                  <Status label="Unclassified" tone="missing" />
                ),
            },
          ]}
        />
      )}
    </Panel>
  );
}
