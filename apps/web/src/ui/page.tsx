import { useEffect, useId, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router';

interface PageProps {
  title: string;
  /** The pages above this one. */
  crumbs?: { to: string; label: string }[];
  /** Beside the title. */
  badges?: ReactNode;
  /** One line under the title. */
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, crumbs, badges, lead, actions, children }: PageProps): ReactElement {
  useEffect(() => {
    document.title = `${title} · Coilbench`;
  }, [title]);
  return (
    <>
      <div className="page-head">
        <div>
          {crumbs && (
            <nav aria-label="Breadcrumbs" className="crumbs">
              {crumbs.map(({ to, label }) => (
                <Link key={to} to={to}>
                  {label}
                </Link>
              ))}
            </nav>
          )}
          <div className="row">
            <h1>{title}</h1>
            {badges}
          </div>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </>
  );
}

interface PanelProps {
  title?: string;
  actions?: ReactNode;
  /** Lets a table or a row of figures reach the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, actions, flush, children }: PanelProps): ReactElement {
  const heading = useId();
  return (
    <section className="panel" aria-labelledby={title && heading}>
      {(title ?? actions) && (
        <div className="panel-head">
          {title && <h2 id={heading}>{title}</h2>}
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      <div className={flush ? undefined : 'panel-body stack'}>{children}</div>
    </section>
  );
}

/** What most people can leave alone. */
export function Disclosure({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <details open={open}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
