import type { TadaDocumentNode } from "gql.tada";
import { useEffect, useState } from "preact/hooks";
import { request } from "./client";

export interface Loaded<Data> {
  /** While a new answer loads, the last one stays. */
  data?: Data;
  error?: string;
  loading: boolean;
  reload: () => void;
}

/** Null variables ask nothing. */
export function useQuery<Data, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | null,
  delayMs = 0,
): Loaded<Data> {
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<{ to?: string; data?: Data; error?: string }>({});
  const question = `${round} ${JSON.stringify(variables)}`;
  useEffect(() => {
    if (variables === null) return setAnswer({});
    const abort = new AbortController();
    const settle = (outcome: typeof answer) => abort.signal.aborted || setAnswer({ to: question, ...outcome });
    const ask = () =>
      request(document, variables, abort.signal).then(
        (data) => settle({ data }),
        (error: Error) => settle({ error: error.message }),
      );
    const timer = setTimeout(ask, delayMs);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [question]);
  const loading = variables !== null && answer.to !== question;
  return { data: answer.data, error: loading ? undefined : answer.error, loading, reload: () => setRound((last) => last + 1) };
}

export interface Action {
  busy: boolean;
  error?: string;
  run: (work: () => Promise<unknown>) => void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  const run = (work: () => Promise<unknown>) => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: Error) => setState({ busy: false, error: error.message }),
    );
  };
  return { ...state, run };
}
