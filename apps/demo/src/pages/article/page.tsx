import { usePatchStream } from 'fieldstream/react';
import { StreamList, StreamText } from 'fieldstream/ui';
import { Article } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Panel } from '../../shell/panel';

let line = new AbortController();

/** Breaks the open connection behind the hook's back, as a tunnel would. */
function cut() {
  line.abort(new TypeError('The connection was cut.'));
  line = new AbortController();
}

const cuttableFetch: typeof fetch = async (url, init) => {
  const response = await fetch(url, init);
  if (response.status !== 200) return response;
  return new Response(response.body!.pipeThrough(new TransformStream(), line), response);
};

export default function ResumableArticle() {
  const article = usePatchStream({
    api: '/api/article',
    schema: Article,
    id: 'article',
    resume: true,
    fetch: cuttableFetch,
    // Slower than the default, so that there is time to see it.
    reconnect: { delayMs: 1500 },
  });

  return (
    <>
      <AskForm
        label="Subject"
        action="Write"
        samples={['Keeping a sourdough starter']}
        onSubmit={article.submit}
      >
        <button type="button" onClick={cut} disabled={article.status !== 'streaming'}>
          Cut the connection
        </button>
      </AskForm>
      <Panel stream={article}>
        <article className="prose">
          <StreamText field={article.fields.title} as="h2" className="title" />
          <StreamList field={article.fields.sections} placeholders={4}>
            {(section) => (
              <section>
                <StreamText field={section.heading} as="h3" />
                <StreamText field={section.body} as="p" lines={3} />
              </section>
            )}
          </StreamList>
        </article>
      </Panel>
    </>
  );
}
