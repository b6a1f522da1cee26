import type { ReactNode } from 'react';

/** A block ends at the first line break after SOFT, or space after HARD, or else at LIMIT. */
const [SOFT, HARD, LIMIT] = [2048, 8192, 9216];

/** Cuts text into blocks. A cut never moves as the text grows. */
export function splitText(text: string): string[] {
  const blocks: string[] = [];
  for (let start = 0; start < text.length;) {
    const ahead = text.slice(start, start + LIMIT);
    let length = ahead.slice(0, HARD).indexOf('\n', SOFT) + 1 || ahead.indexOf(' ', HARD) + 1;
    if (!length) length = text.codePointAt(start + LIMIT - 1)! > 0xffff ? LIMIT + 1 : LIMIT;
    blocks.push(text.slice(start, (start += length)));
  }
  return blocks;
}

/**
 * Text that stays cheap to grow. A browser lays a paragraph out again from its start at every
 * change, so long text goes into boxes of its own and only the last one is laid out.
 */
export function longText(text: string): ReactNode[] {
  // Always an array, so that the first text node is kept when a second block appears.
  return splitText(text).map((block, index) =>
    index ? (
      <span key={index} className="fs-text-block">
        {block}
      </span>
    ) : (
      block
    ),
  );
}
