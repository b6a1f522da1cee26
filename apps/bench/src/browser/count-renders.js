// Production React reports its commits to this hook. A fiber's lowest flag says that it rendered.
globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot(_, root) {
    const visit = (fiber) => {
      const { flags, child, alternate, type } = fiber;
      if (flags & 1 && typeof type !== 'string') {
        globalThis.probe.renders = (globalThis.probe.renders ?? 0) + 1;
      }
      if (child === alternate?.child) return;
      for (let next = child; next; next = next.sibling) visit(next);
    };
    visit(root.current);
  },
};
