export type Attributes = Record<string, string | number | boolean | string[] | undefined>;

/** The part of OpenTelemetry's Tracer that is used. Spelled out, so that its package is optional. */
export interface Tracer {
  startSpan(
    name: string,
    options: { kind: number; attributes: Attributes },
  ): {
    addEvent(name: string, attributes: Attributes): unknown;
    setAttributes(attributes: Attributes): unknown;
    setStatus(status: { code: number; message?: string }): unknown;
    end(): void;
  };
}
