import { MAX_NAME_LENGTH } from '@coilbench/events';
import {
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';

export interface FieldProps {
  label: string;
  /** For a field whose place explains it, as in a table. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
}

interface Value<Type> {
  value: Type;
  onChange: (value: Type) => void;
}

export interface Option<Key extends string = string> {
  value: Key;
  label: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'aria-describedby' | 'aria-invalid'>;

/** A label, a control, and below it the error or else the hint. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  children,
}: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactElement {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({ id, 'aria-describedby': note ? `${id}-note` : undefined, 'aria-invalid': !!error })}
      {note && (
        <small id={`${id}-note`} className={error ? 'field-error' : undefined} role={error && 'alert'}>
          {note}
        </small>
      )}
    </div>
  );
}

type TextProps = FieldProps &
  Value<string> &
  Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
    /** Makes it a text area. */
    rows?: number;
    suggestions?: readonly string[];
  };

export function TextField({
  label,
  hideLabel,
  hint,
  error,
  onChange,
  rows,
  suggestions,
  ...input
}: TextProps): ReactElement {
  const list = useId();
  return (
    <Field {...{ label, hideLabel, hint, error }}>
      {(control) =>
        rows ? (
          <textarea
            {...control}
            {...(input as ComponentProps<'textarea'>)}
            rows={rows}
            onChange={(event) => onChange(event.target.value)}
          />
        ) : (
          <>
            <input
              {...control}
              maxLength={MAX_NAME_LENGTH}
              autoComplete="off"
              list={suggestions && list}
              {...input}
              onChange={(event) => onChange(event.target.value)}
            />
            {suggestions && (
              <datalist id={list}>
                {suggestions.map((text) => (
                  <option key={text} value={text} />
                ))}
              </datalist>
            )}
          </>
        )
      }
    </Field>
  );
}

const TYPING_PAUSE_MS = 200;

/** Reports its text once typing pauses. */
export function SearchField({ label, value, onChange }: { label: string } & Value<string>): ReactElement {
  const [draft, setDraft] = useState<string>();
  const report = useEffectEvent(onChange);
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => report(draft.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  const finish = (): void => {
    if (draft !== undefined && draft.trim() !== value) onChange(draft.trim());
    setDraft(undefined);
  };
  return (
    <TextField
      type="search"
      hideLabel
      label={label}
      placeholder={label}
      value={draft ?? value}
      onChange={setDraft}
      onBlur={finish}
    />
  );
}

type ChoiceProps<Key extends string> = FieldProps &
  Value<Key> & { options: readonly Option<Key>[]; disabled?: boolean };

export function SelectField<Key extends string>({
  value,
  onChange,
  options,
  disabled,
  ...field
}: ChoiceProps<Key>): ReactElement {
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          value={value}
          disabled={disabled}
          onChange={(event) => onChange(event.target.value as Key)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Two to four options side by side. */
export function ChoiceField<Key extends string>({
  label,
  hideLabel,
  hint,
  value,
  onChange,
  options,
  disabled,
}: ChoiceProps<Key>): ReactElement {
  const name = useId();
  return (
    <fieldset className="field" disabled={disabled}>
      <legend className={hideLabel ? 'visually-hidden' : undefined}>{label}</legend>
      <div className="segments">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
      {hint && <small>{hint}</small>}
    </fieldset>
  );
}

export function CheckField({
  label,
  hideLabel,
  value,
  onChange,
  disabled,
}: Pick<FieldProps, 'label' | 'hideLabel'> & Value<boolean> & { disabled?: boolean }): ReactElement {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={value}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={hideLabel ? 'visually-hidden' : undefined}>{label}</span>
    </label>
  );
}
