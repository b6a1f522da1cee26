import { safeValidateUIMessages, type UIMessage } from 'ai';

const KEY = 'fieldstream-demo-chat';

/** The saved messages, or none if there are none that can be read. */
export async function loadHistory(): Promise<UIMessage[]> {
  try {
    const messages = JSON.parse(localStorage.getItem(KEY) ?? '[]');
    const checked = await safeValidateUIMessages({ messages });
    return checked.success ? checked.data : [];
  } catch {
    return [];
  }
}

export function saveHistory(messages: UIMessage[]): void {
  // A reply that has not begun has no parts, and the AI SDK would refuse the history for it.
  localStorage.setItem(KEY, JSON.stringify(messages.filter(({ parts }) => parts.length)));
}
