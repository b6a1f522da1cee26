import type { ReactNode } from 'react';

// A browser lays a paragraph out again from its start at every change. Long text therefore goes
// into blocks, each but the first in a box of its own, and only the last one is laid out.

/** A block ends at the first line break after SOFT, or space after HARD, or else at LIMIT. */
const [SOFT, HARD, LIMIT] = [2048, 8192, 9216];
const BLOCK_CLASS = 'fs-text-block';

/** Where the block that begins at `start` ends. It may be past the end of the text. */
function blockEnd(text: string, start: number): number {
  const ahead = text.slice(start, start + LIMIT);
  const length = ahead.slice(0, HARD).indexOf('\n', SOFT) + 1 || ahead.indexOf(' ', HARD) + 1;
  if (length > 0) return start + length;
  const splitsPair = text.codePointAt(start + LIMIT - 1)! > 0xffff;
  return start + (splitsPair ? LIMIT + 1 : LIMIT);
}

export const hasBlocks = (text: string): boolean =>
  text.length > SOFT && blockEnd(text, 0) < text.length;

/** Cuts text into blocks. A cut never moves as the text grows. */
export function splitText(text: string): string[] {
  const blocks: string[] = [];
  for (let start = 0; start < text.length; start += blocks.at(-1)!.length) {
    blocks.push(text.slice(start, blockEnd(text, start)));
  }
  return blocks;
}

/** The blocks of `text`, for React to draw. */
export function longText(text: string): ReactNode[] {
  // Always an array, so that the first text node is kept when a second block appears.
  return splitText(text).map((block, index) =>
    index === 0 ? (
      block
    ) : (
      <span key={index} className={BLOCK_CLASS}>
        {block}
      </span>
    ),
  );
}

/** Makes `host` hold the blocks of `text`. What only grew is appended, so a selection stays. */
export function writeText(host: Element, text: string): void {
  const [first = '', ...rest] = splitText(text);
  writeBlock(host, first);
  let box = host.firstElementChild;
  for (const block of rest) {
    box ??= host.appendChild(
      Object.assign(host.ownerDocument.createElement('span'), { className: BLOCK_CLASS }),
    );
    writeBlock(box, block);
    box = box.nextElementSibling;
  }
  while (box?.parentNode) host.lastChild!.remove();
}

function writeBlock(box: Element, block: string): void {
  const node = box.firstChild as Text | null;
  // A page translator swaps text nodes for elements of its own.
  if (node?.nodeName !== '#text') box.textContent = block;
  else if (!block.startsWith(node.data)) node.data = block;
  else if (block.length > node.length) node.appendData(block.slice(node.length));
}
