import { useState } from "preact/hooks";

export function usePreference(name: string, usual: string) {
  const [value, setValue] = useState(localStorage.getItem(name) ?? usual);
  const change = (next: string) => {
    localStorage.setItem(name, next);
    setValue(next);
  };
  return [value, change] as const;
}
