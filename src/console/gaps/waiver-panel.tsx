import { type ReactNode, useContext } from 'react';
import { CallerContext, useMay } from '../api/caller.js';
import { useAction, useRefresh } from '../api/use-action.js';
import type { GapQuery, WaiverInput } from '../generated/operations.js';
import { Facts } from '../parts/facts.js';
import { Field } from '../parts/field.js';
import { Notice } from '../parts/notice.js';
import { Panel } from '../parts/panel.js';
import { day } from '../words/time.js';
import { waive, withdraw } from './waivers.js';

interface Props {
  gap: NonNullable<GapQuery['model']['coverage']['gap']>;
  revision: number | undefined;
}

export function WaiverPanel({ gap, revision }: Props): ReactNode {
  const { waiver } = gap;
  const mayGovern = useMay()('GOVERN');
  const { busy, failure, run } = useAction();
  const refresh = useRefresh();
  const save = (change: () => Promise<void>): Promise<void> => run(() => change().finally(refresh));
  return (
    <Panel title="Waiver" note="A waived gap stays visible, and fails no gate until the waiver ends.">
      <div className="stack">
        {failure && <Notice tone="bad">{failure}</Notice>}
        {waiver && (
          <>
            <Notice tone="info">Waived until {day(waiver.until)}.</Notice>
            <Facts of={{ Approver: waiver.approver, Reason: waiver.reason }} />
          </>
        )}
        {!mayGovern && <p className="muted">Giving or withdrawing a waiver needs the GOVERN scope.</p>}
        {mayGovern && waiver && (
          <button
            type="button"
            aria-disabled={busy}
            onClick={() => save(() => withdraw(waiver.id, gap.id, revision))}
          >
            Withdraw the waiver
          </button>
        )}
        {mayGovern && !waiver && (
          <WaiverForm
            busy={busy}
            onSubmit={(terms) => save(() => waive({ ...terms, gap: gap.id }, revision))}
          />
        )}
      </div>
    </Panel>
  );
}

type Terms = Pick<WaiverInput, 'approver' | 'reason' | 'until'>;

function WaiverForm({ busy, onSubmit }: { busy: boolean; onSubmit(terms: Terms): void }): ReactNode {
  const { name } = useContext(CallerContext);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        const text = (field: keyof Terms): string => String(form.get(field)).trim();
        onSubmit({ approver: text('approver'), reason: text('reason'), until: text('until') });
      }}
    >
      <Field label="Reason">
        <textarea name="reason" required rows={3} />
      </Field>
      <div className="pair">
        <Field label="Approver">
          <input name="approver" required defaultValue={name} />
        </Field>
        <Field label="Last day">
          <input
            name="until"
            type="date"
            required
            min={new Date().toISOString().slice(0, 10)}
            max="9999-12-31"
          />
        </Field>
      </div>
      <button type="submit" className="primary" aria-disabled={busy}>
        Waive this gap
      </button>
    </form>
  );
}
