import { usePatchStream } from 'build/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const api = new URLSearchParams(location.search).get('api');

function App() {
  const { submit, stop, status, object } = usePatchStream({ api, id: 'count', resume: true });
  Object.assign(window, { submit, stop });
  return createElement('output', { className: status }, object?.numbers?.join(' '));
}

createRoot(document.querySelector('main')).render(createElement(App));
