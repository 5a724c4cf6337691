import { messageOf } from '@coilbench/problem';
import { useState, type ReactElement } from 'react';
import type { z } from 'zod';
import { Field, type FieldProps } from './fields';
import { numberIn, readQuantity } from './typed-quantity';

interface Props extends FieldProps {
  /** As shown, with its prefix: `pF`, `MHz`, `Ω`, `%`, or empty. */
  unit: string;
  /** In SI units; a percentage as a fraction. */
  value: number | undefined;
  /** Called at each keystroke that leaves a good value, and with undefined when an optional field is emptied. */
  onChange: (value: number | undefined) => void;
  /** Limits the value. */
  schema?: z.ZodType;
  /** What holds while the field is empty. */
  fallback?: number | string;
  required?: boolean;
}

interface Draft {
  text: string;
  /** The field's value once this text was typed. If it changes from outside, the text is out of date. */
  value: number | undefined;
  error?: string;
}

/** A number with a unit. Bad text shows its error, changes nothing, and keeps the field's form from being sent. */
export function QuantityField({
  unit,
  value,
  onChange,
  schema,
  fallback,
  required,
  ...field
}: Props): ReactElement {
  const [typed, setTyped] = useState<Draft>();
  const draft = typed?.value === value ? typed : undefined;
  const error = draft?.error ?? field.error;

  const type = (text: string): void => {
    try {
      if (required && text.trim() === '') return setTyped({ text, value, error: 'Give a value.' });
      const read = text.trim() === '' ? undefined : readQuantity(text, unit, schema);
      setTyped({ text, value: read });
      onChange(read);
    } catch (problem) {
      setTyped({ text, value, error: messageOf(problem) });
    }
  };

  return (
    <Field {...field} error={error}>
      {(control) => (
        <span className="quantity">
          <input
            {...control}
            ref={(input) => input?.setCustomValidity(error ?? '')}
            value={draft?.text ?? (value === undefined ? '' : numberIn(unit, value))}
            placeholder={typeof fallback === 'number' ? numberIn(unit, fallback, 4) : fallback}
            aria-label={unit ? `${field.label} in ${unit}` : undefined}
            required={required}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            onChange={(event) => type(event.target.value)}
            onBlur={() => draft?.error ?? setTyped(undefined)}
          />
          {unit && <span aria-hidden>{unit}</span>}
        </span>
      )}
    </Field>
  );
}
