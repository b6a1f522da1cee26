import 'fieldstream/ui/styles.css';
import { createRoot, type Root } from 'react-dom/client';
import type { ChatName } from './chat';
import * as ours from './ours';
import { Floor, Plain, UseObject } from './peers';

const pages = { Floor, Plain, UseObject, ...ours };
export type ContenderName = keyof typeof pages | ChatName;

const query = new URLSearchParams(location.search);
const name = query.get('contender')!;
const main = document.querySelector('main')!;
let root: Root;
let finish: (paintedAt: number) => void;

const props = {
  stream: query.get('stream')!,
  everyMs: Number(query.get('everyMs')),
  onDone: () => void requestAnimationFrame(() => setTimeout(() => finish(Date.now()))),
};

/** Returns what starts the stream. A chat's history is on screen before that. */
async function prepare(): Promise<() => void> {
  if (!(name in pages)) {
    // On demand, so that useChat's code is not on the other pages' heaps.
    const { chats, loadHistory } = await import('./chat');
    const Chat = chats[name as ChatName];
    const history = await loadHistory(props.stream);
    return new Promise((onReady) => {
      root = createRoot(main);
      root.render(<Chat {...props} history={history} onReady={onReady} />);
    });
  }
  const Page = pages[name as keyof typeof pages];
  return () => {
    root = createRoot(main);
    root.render(<Page {...props} />);
  };
}

const start = await prepare();
globalThis.probe = {
  longTasks: [],
  updates: 0,
  run: () =>
    new Promise((resolve) => {
      Object.assign(probe, { longTasks: [], updates: 0 });
      finish = resolve;
      start();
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
