import 'fieldstream/ui/styles.css';
import { createRoot, type Root } from 'react-dom/client';
import { deliverByToken } from './by-token';
import { Floor, Jsonriver, UseObject } from './peers';
import * as ours from './ours';

const contenders = { Floor, Jsonriver, UseObject, ...ours };
export type ContenderName = keyof typeof contenders;

const query = new URLSearchParams(location.search);
const Contender = contenders[query.get('contender') as ContenderName];
let root: Root;

if (query.get('delivery') === 'token') await deliverByToken(query.get('stream')!);

globalThis.probe = {
  longTasks: [],
  run: () =>
    new Promise((resolve) => {
      const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
      root = createRoot(document.querySelector('main')!);
      root.render(<Contender stream={query.get('stream')!} onDone={painted} />);
    }),
  unmount: () => root.unmount(),
};

new PerformanceObserver((list) => {
  probe.longTasks.push(...list.getEntries().map((task) => task.duration));
}).observe({ type: 'longtask' });
