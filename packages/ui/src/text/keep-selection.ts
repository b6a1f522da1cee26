import { Component, type ReactNode } from 'react';

interface Snapshot {
  ends: [anchor: Node, anchorOffset: number, focus: Node, focusOffset: number];
  /** The text of the two nodes. */
  texts: (string | null)[];
}

/**
 * Puts the reader's selection back after an update. React writes a text node's whole data, which
 * sends any selection inside it to offset 0 even if the text only grew. It is a class because no
 * hook runs before the DOM changes.
 */
export class KeepSelection extends Component<{ children: ReactNode }> {
  override getSnapshotBeforeUpdate(): Snapshot | null {
    const selection = document.getSelection();
    if (!selection?.anchorNode || !selection.focusNode) return null;
    const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
    return {
      ends: [anchorNode, anchorOffset, focusNode, focusOffset],
      texts: [anchorNode.nodeValue, focusNode.nodeValue],
    };
  }

  // It does not read the selection again: after a change to the DOM, that can force a layout.
  override componentDidUpdate(_props: unknown, _state: unknown, before: Snapshot | null): void {
    if (!before) return;
    const [anchor, anchorOffset, focus, focusOffset] = before.ends;
    const written = anchor.nodeValue !== before.texts[0] || focus.nodeValue !== before.texts[1];
    if (written && fits(anchor, anchorOffset) && fits(focus, focusOffset)) {
      document.getSelection()!.setBaseAndExtent(...before.ends);
    }
  }

  override render(): ReactNode {
    return this.props.children;
  }
}

const fits = (node: Node, offset: number) =>
  node.isConnected && offset <= (node.nodeValue ?? node.childNodes).length;
