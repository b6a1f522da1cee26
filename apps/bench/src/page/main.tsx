import 'fieldstream/ui/styles.css';
import { createRoot, type Root } from 'react-dom/client';
import * as ours from './ours';
import { Floor, Plain, UseObject } from './peers';

const contenders = { Floor, Plain, UseObject, ...ours };
export type ContenderName = keyof typeof contenders;

const query = new URLSearchParams(location.search);
const Contender = contenders[query.get('contender') as ContenderName];
const props = { stream: query.get('stream')!, everyMs: Number(query.get('everyMs')) };
const main = document.querySelector('main')!;
let root: Root;

globalThis.probe = {
  longTasks: [],
  updates: 0,
  run: () =>
    new Promise((resolve) => {
      Object.assign(probe, { longTasks: [], updates: 0 });
      const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
      root = createRoot(main);
      root.render(<Contender {...props} onDone={painted} />);
    }),
  unmount: () => root.unmount(),
};

new PerformanceObserver((list) => {
  probe.longTasks.push(...list.getEntries().map((task) => task.duration));
}).observe({ type: 'longtask' });

// The timeline's clock moves once a frame, so this counts frames without asking for any.
const HALF_A_FRAME_MS = 8;
let lastUpdateAt = 0;
new MutationObserver(() => {
  const now = Number(document.timeline.currentTime);
  if (now - lastUpdateAt < HALF_A_FRAME_MS) return;
  lastUpdateAt = now;
  probe.updates++;
}).observe(main, { subtree: true, childList: true, characterData: true });
