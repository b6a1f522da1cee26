import { Katex } from 'fieldstream/ui/katex';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { Shiki } from 'fieldstream/ui/shiki';
import 'katex/dist/katex.min.css';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './math-and-code.stories?raw';

const schema = z.string();
const sample = String.raw`## Saving each month

Put away $200 a month at a monthly rate $r$, and after \(n\) months you have:

$$
S = 200 \sum_{k=0}^{n-1} (1 + r)^k = 200 \cdot \frac{(1 + r)^n - 1}{r}
$$

Ten years at 4% turn **$24,000** into about **$29,450**.

~~~ts
// The balance after the last payment.
function savings(monthly: number, rate: number, months: number) {
  const total = (monthly * ((1 + rate) ** months - 1)) / rate;
  return total.toLocaleString('en-US');
}
~~~`;

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return <StreamMarkdown field={field} {...controls} />;
}

const { meta, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    'KaTeX and Shiki are each one prop, and load when the first formula or code block comes. Install `marked`, `katex` and `shiki`. Prices stay prices.',
  component: 'StreamMarkdown',
  controls: {
    math: { Katex, 'as written': undefined },
    highlight: { Shiki, plain: undefined },
    copy: true,
  },
});

export default { ...meta, title: 'Patterns/Math and code' };
export const Live = live;
