import type { ReactNode } from 'react';
import { useQuery } from '../api/use-query.js';
import { TasksDocument, type TasksQuery } from '../generated/operations.js';
import { useAddress } from '../parts/address.js';
import { Choice, optionsOf } from '../parts/choice.js';
import { Empty } from '../parts/empty.js';
import { Filters } from '../parts/filters.js';
import { Loaded } from '../parts/loaded.js';
import { Paged } from '../parts/paged.js';
import { Status } from '../parts/status.js';
import { type Column, Table } from '../parts/table.js';
import { number } from '../words/text.js';
import { moment } from '../words/time.js';
import { ActivitySection } from './section.js';
import { TaskFeed } from './task-feed.js';
import { OVER, TASK_STATES } from './task-states.js';

const COLUMNS: Column<TasksQuery['tasks']['nodes'][number]>[] = [
  {
    head: 'Actor',
    cell: ({ request, id }) => (
      <>
        {request.actor}
        <small>{id}</small>
      </>
    ),
  },
  {
    head: 'Uses',
    cell: ({ request, reasons }) => (
      <>
        {request.dataProduct} for {request.purpose}
        <small>{reasons.map(({ message }) => message).join(' ')}</small>
      </>
    ),
  },
  { head: 'State', fit: 'tight', cell: ({ state }) => <Status {...TASK_STATES[state]} /> },
  { head: 'Started', fit: 'tight', cell: ({ startedAt }) => moment(startedAt) },
  { head: 'Data subjects', fit: 'figure', cell: ({ dataSubjectCount }) => number(dataSubjectCount) },
];

export function Tasks(): ReactNode {
  return (
    <ActivitySection needs="DECIDE">
      <TaskList />
    </ActivitySection>
  );
}

function TaskList(): ReactNode {
  const { get, oneOf } = useAddress();
  const query = useQuery(
    TasksDocument,
    { state: oneOf('state', OVER) ?? 'PRIVACY_ENFORCED', after: get('after') },
    { keepPreviousData: true },
  );
  return (
    <>
      <Filters>
        <Choice name="state" label="State" options={optionsOf(OVER)} none="Running" />
      </Filters>
      <Loaded query={query}>
        {({ tasks }) => (
          <>
            <Paged
              page={tasks}
              noun="task"
              empty={
                <Empty title="No task is running">
                  A use that lasts, such as a campaign, appears here as soon as a service starts it with{' '}
                  <code>taskStart</code>.
                </Empty>
              }
            >
              <div className="panel flush">
                <Table label="Tasks" rows={tasks.nodes} keyOf={({ id }) => id} columns={COLUMNS} />
              </div>
            </Paged>
            <TaskFeed from={tasks.eventCursor} onChange={() => query.mutate()} />
          </>
        )}
      </Loaded>
    </>
  );
}
