import { useReducer } from 'react';

/** A function that renders the component again, for state that lives outside React. */
export function useRerender(): () => void {
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);
  return rerender;
}
