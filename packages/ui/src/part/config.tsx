import type { StreamError } from '@fieldstream/core';
import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';

/** Every word that the kit shows or speaks. */
export interface StreamLabels {
  /** The name of a heading that is still a skeleton. */
  loading: string;
  /** The name of a heading that ended blank. */
  missing: string;
  /** What a table or `AutoView` shows for a missing value. */
  blank: string;
  /** A table or `AutoView` list with no rows. */
  empty: string;
  yes: string;
  no: string;
  imageUnavailable: string;
  progress: string;
  idle: string;
  connecting: string;
  streaming: string;
  reconnecting: string;
  complete: string;
  stopped: string;
  error: string;
  /** The line after `error`. */
  errorDetail(error: StreamError): ReactNode;
  stop: string;
  retry: string;
  /** The button on a block of code, and what it says afterwards. */
  copyCode?: string;
  copied?: string;
  copyFailed?: string;
  /** `StreamActivity` while the model reasons, while a tool runs, and once the answer has begun. */
  thinking?: string;
  usingTool?(name: string): ReactNode;
  thought?: string;
}

export interface StreamConfigProps {
  labels?: Partial<StreamLabels>;
  /** For numbers and dates. Default: the browser's. */
  locale?: string;
  /** For dates that have a time and an offset. Default: the browser's. */
  timeZone?: string;
  /** Hosts that images may come from: `cdn.example.com`, `*.example.com` or `self`. */
  imageHosts?: readonly string[];
  children?: ReactNode;
}

export interface Config extends Omit<StreamConfigProps, 'children'> {
  labels: Required<StreamLabels>;
}

const ConfigContext = /* @__PURE__ */ createContext<Config>({
  labels: {
    loading: 'Loading',
    missing: 'No value',
    blank: '–',
    empty: 'Nothing here',
    yes: 'Yes',
    no: 'No',
    imageUnavailable: 'Image unavailable',
    progress: 'Progress',
    idle: '',
    connecting: 'Connecting…',
    streaming: 'Writing…',
    reconnecting: 'Reconnecting…',
    complete: 'Done',
    stopped: 'Stopped',
    error: 'Something went wrong',
    errorDetail: (error) => error.message,
    stop: 'Stop',
    retry: 'Try again',
    copyCode: 'Copy code',
    copied: 'Copied',
    copyFailed: 'Could not copy',
    thinking: 'Thinking…',
    usingTool: (name) => `Using ${name}…`,
    thought: 'Reasoning',
  },
});

/** `labels` over `defaults`. A translation that is undefined leaves the default. */
export function withLabels<Labels extends object>(
  defaults: Labels,
  labels: Partial<Labels> = {},
): Labels {
  const given = Object.entries(labels).filter(([, label]) => label !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

export const useConfig = (): Config => useContext(ConfigContext);

/** Sets labels, locale and image hosts for the components below it. Nested ones merge. */
export function StreamConfig(props: StreamConfigProps): ReactElement {
  const { labels, locale, timeZone, imageHosts, children } = props;
  const outer = useConfig();
  const config = useMemo(
    () => ({
      labels: withLabels<Config['labels']>(outer.labels, labels),
      locale: locale ?? outer.locale,
      timeZone: timeZone ?? outer.timeZone,
      imageHosts: imageHosts ?? outer.imageHosts,
    }),
    [outer, labels, locale, timeZone, imageHosts],
  );
  return <ConfigContext.Provider value={config}>{children}</ConfigContext.Provider>;
}
