import { noticeOf, type Warning } from '@coilbench/problem';

export type Attempt<Value> = { value: Value; error?: undefined } | { value?: undefined; error: Warning };

/** The outcome of a calculation that may refuse its input, for a page to show either way. */
export function attempt<Value>(calculate: () => Value): Attempt<Value> {
  try {
    return { value: calculate() };
  } catch (error) {
    return { error: noticeOf(error) };
  }
}
