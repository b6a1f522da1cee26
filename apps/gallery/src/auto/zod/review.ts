import { hint } from 'fieldstream';
import { z } from 'zod';

const place = { title: z.string(), file: z.string(), line: z.int() };
const Severity = z.enum(['minor', 'major']).meta(hint({ tones: { major: 'danger' } }));

export const schema = z.object({
  id: z.string().meta(hint({ view: 'hidden' })),
  title: z.string(),
  summary: z.string(),
  status: z
    .enum(['approved', 'changes_requested'])
    .meta(hint({ tones: { approved: 'success', changes_requested: 'warning' } })),
  filesChanged: z.int(),
  coverage: z.number().meta(hint({ format: { style: 'percent' } })),
  findings: z.array(
    z.discriminatedUnion('kind', [
      z.object({
        kind: z.literal('bug'),
        severity: Severity,
        ...place,
        description: z.string(),
        fix: z.string().meta(hint({ view: 'code', label: 'Suggested fix' })),
      }),
      z.object({ kind: z.literal('question'), ...place, description: z.string() }),
    ]),
  ),
});

export const value: z.input<typeof schema> = {
  id: 'rev_0412',
  title: 'Retry failed uploads',
  summary:
    'The approach is sound. One path retries for ever, and should be fixed before this merges.',
  status: 'changes_requested',
  filesChanged: 6,
  coverage: 0.87,
  findings: [
    {
      kind: 'bug',
      severity: 'major',
      title: 'The attempt counter never grows',
      file: 'src/upload/retry.ts',
      line: 42,
      description:
        'The counter is passed on unchanged, so a file that is too large is sent again without end.',
      fix: 'await wait(2 ** attempt * 100);\nreturn send(file, attempt + 1);',
    },
    {
      kind: 'question',
      title: 'Should a cancelled upload count?',
      file: 'src/upload/metrics.ts',
      line: 18,
      description: 'It is logged as a failure today, which will raise the alert rate.',
    },
  ],
};
