import { createStreamStore, watch, type PatchStream } from 'fieldstream';
import { generate } from 'fieldstream/generate';
import { produceStream } from 'fieldstream/server';
import type { Ask } from '../../shared/controls.ts';
import { Draft, type Article } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import * as samples from '../samples/texts.ts';

/** The model writes headings and bodies as two lists. The page gets one list of sections. */
export function article(ask: Ask): PatchStream {
  return produceStream<Article>(
    { title: '', sections: [] },
    async (page, { done, meta, signal }) => {
      const draft = createStreamStore({ schema: Draft });
      draft.subscribe((now, before) => now.meta !== before.meta && meta(now.meta));

      watch(draft.fields.title, {
        onAppend: (piece) => (page.title += piece),
        onComplete: () => done(page, 'title'),
      });
      watch(draft.fields.headings, {
        onAppend(heading, index) {
          page.sections.push({ heading: '' });
          const section = page.sections[index]!;
          watch(heading, {
            onAppend: (piece) => (section.heading += piece),
            onComplete: () => done(section, 'heading'),
          });
        },
      });
      watch(draft.fields.bodies, {
        onAppend(body, index) {
          const section = page.sections[index];
          if (!section) return;
          watch(body, {
            onAppend: (piece) => (section.body = (section.body ?? '') + piece),
            onComplete: () => done(section),
          });
        },
      });

      const model = modelFor(samples.draft, ask);
      const prompt = `Write a short article: ${ask.text}`;
      await draft.consume(generate({ model, schema: Draft, prompt, signal, meta: true, retry: 0 }));
      const { error } = draft.getState();
      if (error) throw error;
    },
  );
}
