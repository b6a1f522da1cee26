import { lazy, Suspense, useEffect, useState, type MouseEvent } from 'react';
import { Controls } from '../../shared/controls';
import { Segments } from './segments';
import { routes, type Route } from './routes';
import { Settings, Toolbar } from './settings';

const Source = lazy(() => import('./source'));

export function App({ liveModel }: { liveModel: string | undefined }) {
  const [path, setPath] = useState(location.pathname);
  const [controls, setControls] = useState(() =>
    Controls.parse(Object.fromEntries(new URLSearchParams(location.search))),
  );
  const current = routes.find((route) => route.path === path) ?? routes[0]!;

  useEffect(() => {
    const onPop = () => setPath(location.pathname);
    addEventListener('popstate', onPop);
    return () => removeEventListener('popstate', onPop);
  }, []);

  function navigate(event: MouseEvent<HTMLAnchorElement>) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, '', event.currentTarget.pathname);
    setPath(location.pathname);
  }

  return (
    <Settings value={{ controls, live: !!liveModel }}>
      <title>{`${current.title} · Fieldstream`}</title>
      <header className="sidebar">
        <p className="brand">Fieldstream</p>
        <nav aria-label="Demos">
          {routes.map((route) => (
            <a
              key={route.path}
              href={route.path}
              onClick={navigate}
              aria-current={route === current ? 'page' : undefined}
            >
              {route.title}
            </a>
          ))}
        </nav>
        <Toolbar controls={controls} onChange={setControls} />
        <p className="origin">
          {liveModel
            ? `Free text goes to ${liveModel}, which sets its own speed.`
            : 'The samples are scripted, and go through the real server path.'}
        </p>
      </header>
      <Main key={current.path} route={current} />
    </Settings>
  );
}

function Main({ route: { title, intro, Page, files } }: { route: Route }) {
  const [view, setView] = useState('Demo');
  return (
    <main>
      <div className="heading">
        <h1>{title}</h1>
        <Segments label="View" options={['Demo', 'Source']} value={view} onChange={setView} />
        <p>{intro}</p>
      </div>
      {/* Hidden and not unmounted, so that its stream goes on. */}
      <div className="stack" hidden={view !== 'Demo'}>
        <Suspense>
          <Page />
        </Suspense>
      </div>
      <Suspense>{view === 'Source' && <Source files={files} />}</Suspense>
    </main>
  );
}
