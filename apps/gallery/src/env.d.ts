/// <reference types="vite/client" />

declare module 'virtual:props' {
  const props: Record<string, import('./stage/controls').PropDoc[]>;
  export default props;
}
