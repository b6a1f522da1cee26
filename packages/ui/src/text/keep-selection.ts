import { Component, type ReactNode } from 'react';

type Ends = [anchor: Node, anchorOffset: number, focus: Node, focusOffset: number];

/**
 * Puts the reader's selection back after an update. React writes a text node's whole data, which
 * sends any selection inside it to offset 0 even if the text only grew. It is a class because no
 * hook runs before the DOM changes.
 */
export class KeepSelection extends Component<{ children: ReactNode }> {
  override getSnapshotBeforeUpdate(): Ends | null {
    const selection = document.getSelection();
    if (!selection?.anchorNode || !selection.focusNode) return null;
    const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
    return [anchorNode, anchorOffset, focusNode, focusOffset];
  }

  override componentDidUpdate(_props: unknown, _state: unknown, ends: Ends | null): void {
    if (!ends) return;
    const selection = document.getSelection()!;
    const [anchor, anchorOffset, focus, focusOffset] = ends;
    const moved = (node: Node, before: number, now: number) => isText(node) && before !== now;
    const fits = (node: Node, offset: number) =>
      node.isConnected && offset <= (isText(node) ? node.length : node.childNodes.length);
    if (
      (moved(anchor, anchorOffset, selection.anchorOffset) ||
        moved(focus, focusOffset, selection.focusOffset)) &&
      fits(anchor, anchorOffset) &&
      fits(focus, focusOffset)
    ) {
      selection.setBaseAndExtent(...ends);
    }
  }

  override render(): ReactNode {
    return this.props.children;
  }
}

const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
