/** `AbortSignal` where the program's own types know it, else the part of it that every host has. */
export type CancelSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : {
      readonly aborted: boolean;
      addEventListener(type: 'abort', listener: () => void): void;
      removeEventListener(type: 'abort', listener: () => void): void;
    };

export interface FetchResponse {
  ok: boolean;
  status: number;
  headers: { get(name: string): string | null };
  arrayBuffer(): Promise<ArrayBuffer>;
  /** Absent where `fetch` has no streams, as in React Native. */
  body?: {
    getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
  } | null;
}

interface Globals {
  setTimeout(run: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
  requestAnimationFrame?(run: (timestamp: number) => void): number;
  cancelAnimationFrame?(request: number): void;
  addEventListener?(type: string, listener: (event: never) => void): void;
  removeEventListener?(type: string, listener: (event: never) => void): void;
  performance: { now(): number };
  console: Record<'warn' | 'error', (...args: unknown[]) => void>;
  AbortController: new () => { signal: CancelSignal; abort(): void };
  TextDecoder: new (
    encoding: string,
    options?: { fatal: boolean },
  ) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };
  fetch(url: string, options: { cache: 'no-cache'; signal?: CancelSignal }): Promise<FetchResponse>;
  document?: { hidden: boolean };
  localStorage?: unknown;
}

/** All that core asks of a page, a worker or Node. Core compiles without the types of any of them. */
export const globals = globalThis as unknown as Globals;
