import { messageOf } from '@coilbench/problem';
import { Component, type ReactNode } from 'react';
import { Button, Empty, Page } from '../ui';

interface Props {
  pathname: string;
  children: ReactNode;
}

/** Keeps the navigation alive when a page fails, or when its code is gone after an update. */
export class PageBoundary extends Component<Props, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidUpdate({ pathname }: Props): void {
    if (this.state.failure !== undefined && pathname !== this.props.pathname) {
      this.setState({ failure: undefined });
    }
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Page title="This page failed">
        <Empty title="Your data is safe" action={<Button onClick={() => location.reload()}>Reload</Button>}>
          Reload the page. If it fails again, report this: {this.state.failure}
        </Empty>
      </Page>
    );
  }
}
