import { Scale } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { CheckDocument, VocabularyDocument, type VocabularyQuery } from '../generated/operations.js';
import { useAddress } from '../parts/address.js';
import { Empty } from '../parts/empty.js';
import { Loaded } from '../parts/loaded.js';
import { Page } from '../parts/page.js';
import { Decision } from './decision.js';
import { questionOf } from './question.js';
import { RequestForm } from './request-form.js';

export function DecidePage(): ReactNode {
  return (
    <Page
      title="Try a decision"
      lead="What the live policies would decide. Nothing is granted, and nothing is logged."
      needs={['READ', 'DECIDE']}
    >
      <WithVocabulary />
    </Page>
  );
}

function WithVocabulary(): ReactNode {
  const query = useQuery(VocabularyDocument, {});
  return (
    <Loaded query={query}>
      {({ model }) =>
        model.dataProducts.totalCount > 0 ? (
          <Trial vocabulary={model} />
        ) : (
          <Empty title="Nothing to ask for yet">
            A decision is about a data product. <Link href="/import">Import some</Link> first.
          </Empty>
        )
      }
    </Loaded>
  );
}

function Trial({ vocabulary }: { vocabulary: VocabularyQuery['model'] }): ReactNode {
  const [dataSubject, setDataSubject] = useState('');
  const [opened] = useState(() => new Date().toISOString());
  const question = questionOf(useAddress(), dataSubject, opened);
  const query = useQuery(CheckDocument, question);
  return (
    <div className="columns narrow-first">
      <RequestForm vocabulary={vocabulary} dataSubject={dataSubject} onDataSubject={setDataSubject} />
      {question ? (
        <Loaded query={query}>
          {({ accessCheck }) => <Decision decision={accessCheck} question={question} />}
        </Loaded>
      ) : (
        <Empty icon={Scale} title="Choose an actor, a data product and a purpose">
          The decision appears here, and follows each change that you make.
        </Empty>
      )}
    </div>
  );
}
