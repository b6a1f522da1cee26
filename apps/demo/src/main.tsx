import 'fieldstream/ui/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app';
import './shell/shell.css';
import './pages/pages.css';

const about = await fetch('/api/about').then((response) => response.json());

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App liveModel={about.model} />
  </StrictMode>,
);
