import { usePatchStream } from 'fieldstream/react';
import { StreamActivity, StreamLink, StreamList, StreamText } from 'fieldstream/ui';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { QUESTION } from '../../../shared/notes';
import { Answer } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Panel } from '../../shell/panel';

export default function CitedAnswer() {
  const stream = usePatchStream({ api: '/api/answer', schema: Answer });
  return (
    <>
      <AskForm label="Question" action="Ask" samples={[QUESTION]} onSubmit={stream.submit} />
      <Panel stream={stream}>
        <StreamActivity store={stream.store} className="activity" />
        <div className="split">
          <StreamMarkdown field={stream.fields.answer} lines={5} className="answer" />
          <div>
            <h2 className="eyebrow">Sources</h2>
            <StreamList field={stream.fields.sources} as="ol" className="sources">
              {(source, index) => (
                <li id={`source-${index + 1}`} className="card">
                  <StreamLink field={source.url} target="_blank">
                    <StreamText field={source.title} />
                  </StreamLink>
                  <StreamText field={source.supports} as="p" lines={2} />
                </li>
              )}
            </StreamList>
          </div>
        </div>
      </Panel>
    </>
  );
}
