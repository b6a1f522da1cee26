/**
 * Answers the request for a stream's text from inside the page, with one chunk for each token.
 * A real connection merges the chunks of a page that falls behind, which hides part of its cost.
 */
export async function deliverByToken(stream: string): Promise<void> {
  const network = fetch;
  const script = await network(`${stream}/tokens`);
  const { tokens, tokensPerSecond }: { tokens: string[]; tokensPerSecond: number } =
    await script.json();
  const encoder = new TextEncoder();

  globalThis.fetch = async (url, init) => {
    if (url !== `${stream}/text`) return network(url, init);
    const startedAt = Date.now();
    probe.lastTokenAt = startedAt + (tokens.length * 1000) / tokensPerSecond;
    let sent = 0;
    const body = new ReadableStream<Uint8Array>({
      start(controller) {
        const timer = setInterval(() => {
          const due = Math.floor(((Date.now() - startedAt) * tokensPerSecond) / 1000);
          while (sent < Math.min(due, tokens.length)) {
            controller.enqueue(encoder.encode(tokens[sent++]));
          }
          if (sent < tokens.length) return;
          clearInterval(timer);
          controller.close();
        }, 4);
      },
    });
    return new Response(body);
  };
}
