import type { ActivityChange } from '@fieldstream/core';
import type { Activity } from '../attempt/reader';

interface Passage {
  unsent: string;
  begun: boolean;
  ended: boolean;
}

/**
 * The run's one line of activity. Calls may reason at the same time, so each passage waits until
 * the one before it has ended. The tool that is shown is the last that was called and still runs.
 */
export function createActivity(send: (change: ActivityChange) => void): Activity {
  const passages: Passage[] = [];
  const running = new Set<{ tool: string }>();
  let hasReasoned = false;
  let shownTool: string | null = null;

  function sendReasoning(): void {
    for (let passage = passages[0]; passage; passage = passages[0]) {
      if (passage.unsent) {
        const gap = hasReasoned && !passage.begun ? '\n\n' : '';
        send({ reasoning: gap + passage.unsent });
        Object.assign(passage, { unsent: '', begun: true });
        hasReasoned = true;
      }
      if (!passage.ended) return;
      passages.shift();
    }
  }

  function sendTool(): void {
    const tool = [...running].at(-1)?.tool ?? null;
    if (tool !== shownTool) send({ tool });
    shownTool = tool;
  }

  return {
    think() {
      const passage = { unsent: '', begun: false, ended: false };
      passages.push(passage);
      return {
        add(text) {
          passage.unsent += text;
          sendReasoning();
        },
        end() {
          passage.ended = true;
          sendReasoning();
        },
      };
    },
    use(tool) {
      const call = { tool };
      running.add(call);
      sendTool();
      return () => {
        running.delete(call);
        sendTool();
      };
    },
  };
}
