import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Action } from "../api/hooks";
import { useSession } from "../shell/session";
import { regionName, segmentName } from "./format";
import { Problem } from "./states";

export function Field({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface Picker {
  value: string | undefined;
  onChange: (value: string) => void;
}

export function Select({ label, options, value, onChange }: Picker & { label: string; options: (readonly [string, string])[] }) {
  return (
    <Field label={label}>
      <select value={value ?? options[0]?.[0]} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function PolicyPicker({ value = "standard", onChange, orNone }: Picker & { orNone?: boolean }) {
  const options = useSession().policyIds.map((id) => [id, id] as const);
  return <Select label="Policy" value={value} onChange={onChange} options={orNone ? [...options, ["none", "No filter"]] : options} />;
}

export function RegionPicker({ label = "Region", blank = "Anywhere", value, onChange }: Picker & { label?: string; blank?: string }) {
  const options = useSession()
    .regions.map((code) => [code, regionName(code)] as const)
    .sort((a, b) => a[1].localeCompare(b[1]));
  return <Select label={label} value={value?.toUpperCase()} onChange={onChange} options={[["", blank], ...options]} />;
}

export function SegmentPicker(picker: Picker) {
  const options = useSession().segments.map(({ name }) => [name, segmentName(name)] as const);
  return <Select label="Segment" {...picker} options={[["", "Any subject"], ...options]} />;
}

interface FormProps {
  action: Action;
  submit: string;
  onSubmit: (values: FormData) => Promise<unknown>;
  children: ComponentChildren;
}

export function Form({ action, submit, onSubmit, children }: FormProps) {
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const values = new FormData(event.currentTarget);
        action.run(() => onSubmit(values));
      }}
    >
      {children}
      <Problem>{action.error}</Problem>
      <button class="primary" disabled={action.busy}>
        {action.busy ? "Working…" : submit}
      </button>
    </form>
  );
}

/** A button, and the modal dialog that it opens. */
export function Dialog({ label, children }: { label: string; children: (close: () => void) => ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const close = () => dialog.current?.close();
  useEffect(() => dialog.current?.showModal(), [open]);
  return (
    <>
      <button onClick={() => setOpen(true)}>{label}</button>
      {open && (
        <dialog ref={dialog} class="card" aria-label={label} onClose={() => setOpen(false)}>
          <h2>{label}</h2>
          {children(close)}
          <button onClick={close}>Cancel</button>
        </dialog>
      )}
    </>
  );
}
