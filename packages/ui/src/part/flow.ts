const ATTRIBUTE = 'data-fs-flowing';
/** Text has stalled once a whole period passes without a word. */
const PERIOD_MS = 400;

let flowing = false;
let grew = false;

/**
 * Notes that text grew, and marks the page until it stalls. Skeletons do not shimmer meanwhile:
 * the text is what moves, and a browser restyles every running animation in each frame it draws.
 */
export function noteFlow(): void {
  grew = true;
  if (flowing) return;
  flowing = true;
  const page = document.documentElement;
  page.setAttribute(ATTRIBUTE, '');
  const timer = setInterval(() => {
    flowing = grew;
    grew = false;
    if (flowing) return;
    clearInterval(timer);
    page.removeAttribute(ATTRIBUTE);
  }, PERIOD_MS);
}
