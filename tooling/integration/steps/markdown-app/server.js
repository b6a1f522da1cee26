import { createStreamStore } from 'fieldstream';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const text = '**注意：**`a < b` in 3~5 days[^1] [1]\n\n- [x] done\n\n[1]: /one\n[^1]: A note';
const { fields } = createStreamStore({ initialValue: { text } });
try {
  console.log(renderToString(createElement(StreamMarkdown, { field: fields.text })));
} catch (error) {
  console.log(error.message);
}
