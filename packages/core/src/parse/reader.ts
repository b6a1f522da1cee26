import { FirstLook, plainVerdict } from './first-look';
import type { ParseResult } from './options';

/** The parser for a caller that can wait. It loads the review only for a text that needs it. */
export class Reader extends FirstLook {
  #loading = false;

  override write(chunk: string | Uint8Array): void {
    super.write(chunk);
    if (!this.held || this.#loading) return;
    // A model that writes one number as "$1,200" writes the next so too, and that one need not wait.
    this.#loading = true;
    import('./review').then(
      ({ interpreter }) => (this.interpret = interpreter(this.limits.depth)),
      // `finish` tries again, and reports the failure.
      () => {},
    );
  }

  async finish(): Promise<ParseResult> {
    const findings = this.close(false);
    return this.conclude(plainVerdict(findings) ?? (await import('./review')).review(findings));
  }
}
