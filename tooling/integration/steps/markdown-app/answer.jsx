'use client';

import { usePatchStream } from 'fieldstream/react';
import { replayStream } from 'fieldstream/testing';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import 'fieldstream/ui/styles.css';
import { plugins } from './plugins';

const source = replayStream({ text: 'So **this** holds: $a*b*c$\n\n```js\nconst a = 1;\n```' });

export default function Answer() {
  const { fields } = usePatchStream({ source, input: {} });
  return <StreamMarkdown field={fields.text} {...plugins} />;
}
