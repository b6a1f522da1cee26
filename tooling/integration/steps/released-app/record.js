// Prints all that the released client and server send and store for one stream that is cut once.
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { usePatchStream } from 'released/react';
import { createStreamHandler, memoryLog } from 'released/server';

const { window } = new JSDOM('', { url: 'http://localhost/' });
Object.assign(globalThis, { window, document: window.document, localStorage: window.localStorage });
// So that each recording is the same.
crypto.getRandomValues = (bytes) => bytes.fill(0x5a);

const events = [
  { type: 'patch', patches: [{ op: 'add', path: '', value: { title: 'Bra', stops: [] } }] },
  { type: 'meta', meta: { sources: 2 } },
  {
    type: 'patch',
    patches: [
      { op: 'append', path: '/title', value: 'ga ⛪\n' },
      { op: 'add', path: '/stops/-', value: 'Sé' },
      { op: 'done', path: '' },
    ],
    repairs: [{ kind: 'trailing-comma', path: '/stops' }],
  },
];
const log = memoryLog();
const handler = createStreamHandler({
  log,
  owner: (request) => request.headers.get('user'),
  async *start() {
    yield* events;
  },
});

const exchanges = [];
async function fetch(url, { method = 'GET', headers, body }) {
  const response = await handler(new Request(`http://localhost${url}`, { method, headers, body }));
  const answer = { headers: Object.fromEntries(response.headers), body: await response.text() };
  exchanges.push({ request: { method, url, headers, body }, response: answer });
  const sent = method === 'POST' ? answer.body.split('id: 3')[0] : answer.body;
  return new Response(sent, answer);
}

const options = { api: '/api', id: 'trip', resume: true, input: 'Braga', headers: { user: 'ann' } };
const { object } = await new Promise((onFinish) => {
  const App = () => void usePatchStream({ ...options, fetch, onFinish });
  createRoot(document.createElement('div')).render(createElement(App));
});

const record = { ...JSON.parse(localStorage.getItem('fieldstream:trip')), savedAt: 1797850000000 };
const entries = await log.read(record.stream, 0, 99);
console.log(JSON.stringify({ options, events, value: object, exchanges, entries, record }));
process.exit();
