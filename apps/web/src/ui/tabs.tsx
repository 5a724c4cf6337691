import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useAddress } from './use-address';

interface Props {
  label: string;
  tabs: readonly { key: string; label: string; content: ReactNode }[];
  /** The parameter of the address that holds the chosen tab. */
  parameter?: string;
}

export function Tabs({ label, tabs, parameter = 'tab' }: Props): ReactElement {
  const id = useId();
  const [address, change] = useAddress();
  const index = Math.max(
    tabs.findIndex(({ key }) => key === address.get(parameter)),
    0,
  );
  const choose = (chosen: number): void =>
    change({ [parameter]: chosen === 0 ? undefined : tabs[chosen].key });

  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const chosen = (wanted + tabs.length) % tabs.length;
    choose(chosen);
    (event.currentTarget.children[chosen] as HTMLElement).focus();
  };

  return (
    <div className="stack">
      <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab, i) => (
          <button
            key={tab.key}
            type="button"
            role="tab"
            id={`${id}-${i}`}
            aria-selected={i === index}
            aria-controls={id}
            tabIndex={i === index ? 0 : -1}
            onClick={() => choose(i)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      <div key={tabs[index].key} id={id} className="stack" role="tabpanel" aria-labelledby={`${id}-${index}`}>
        {tabs[index].content}
      </div>
    </div>
  );
}
