import { usePatchStream } from 'fieldstream/react';
import { AutoView } from 'fieldstream/ui';
import type { z } from 'zod';
import { useState } from 'react';
import type { Ask } from '../../../shared/controls';
import { KINDS, kinds } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Panel } from '../../shell/panel';

type Kind = (typeof KINDS)[number];

export default function FromTheSchema() {
  const [kind, setKind] = useState<Kind>('Listing');
  const schema: z.ZodType = kinds[kind];
  const stream = usePatchStream({ api: '/api/auto', schema });

  function submit(ask: Ask) {
    // Free text is written in the schema of the last sample.
    const next = ask.live ? kind : (ask.text as Kind);
    setKind(next);
    stream.submit({ ...ask, kind: next });
  }

  return (
    <>
      <AskForm label="Subject" action="Write" samples={KINDS} onSubmit={submit} />
      <Panel stream={stream}>
        <AutoView field={stream.fields} schema={schema} />
      </Panel>
    </>
  );
}
