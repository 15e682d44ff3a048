import { Download, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { ReportDocument, type ReportFormat } from '../generated/operations.js';
import { Notice } from '../parts/notice.js';
import { Page } from '../parts/page.js';
import { saveFile } from '../parts/save.js';

const REPORTS: { title: string; about: string; formats: Partial<Record<ReportFormat, string>> }[] = [
  {
    title: 'Board pack',
    about: 'Summary, matrix, gaps with remedies, verdicts and waivers, in one page that prints well.',
    formats: { HTML: 'HTML' },
  },
  {
    title: 'Record of processing',
    about: 'The record that GDPR Article 30 asks for, with what the model lacks marked as missing.',
    formats: { ARTICLE30_HTML: 'HTML', ARTICLE30_CSV: 'CSV' },
  },
  {
    title: 'Gaps',
    about: 'Every gap with its remedy, for a spreadsheet or a code-scanning tool.',
    formats: { CSV: 'CSV', SARIF: 'SARIF' },
  },
  {
    title: 'Matrix',
    about: 'Requirements against layers, for a spreadsheet.',
    formats: { MATRIX_CSV: 'CSV' },
  },
  {
    title: 'Coverage',
    about: 'For a pull request, with a trace diagram; for programs; or as plain text.',
    formats: { MARKDOWN: 'Markdown', JSON: 'JSON', TEXT: 'Text' },
  },
];

export function Reports(): ReactNode {
  return (
    <Page title="Reports" lead="Files to hand on, made from the model as it is now.">
      <ul className="panel flush lines">
        {REPORTS.map(({ title, about, formats }) => (
          <li key={title} className="spread roomy">
            <div>
              <h2>{title}</h2>
              <p className="muted">{about}</p>
            </div>
            <div className="row">
              {Object.entries(formats).map(([format, label]) => (
                <DownloadButton key={format} format={format as ReportFormat} label={label} title={title} />
              ))}
            </div>
          </li>
        ))}
      </ul>
    </Page>
  );
}

function DownloadButton({
  format,
  label,
  title,
}: {
  format: ReportFormat;
  label: string;
  title: string;
}): ReactNode {
  const { busy, failure, run } = useAction();
  const download = async (): Promise<void> => {
    const { fileName, mediaType, content } = (await request(ReportDocument, { format })).model.report;
    saveFile(fileName, mediaType, content);
  };
  return (
    <>
      {failure && <Notice tone="bad">{failure}</Notice>}
      <button
        type="button"
        aria-label={`${title} as ${label}`}
        aria-disabled={busy}
        onClick={() => run(download)}
      >
        {busy ? <LoaderCircle /> : <Download />} {label}
      </button>
    </>
  );
}
