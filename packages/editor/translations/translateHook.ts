interface TranslateRequest {
  /** May hold HTML and `{name}` parameters, which a translation must keep. */
  texts: string[];
  from: string;
  to: string;
  /** Aborts when the translations table is closed. */
  signal: AbortSignal;
}

/** Answers with one text for each of `texts`, in their order. An empty one leaves that gap open. */
export type TranslateHook = (request: TranslateRequest) => Promise<(string | null | undefined)[]>;
