/** Reporting announces here, over plain NATS, what it has just committed to PostgreSQL. */
export const PROJECTED_SUBJECT = 'coilbench.notice.projected';

export interface Change {
  /** The type of the event. */
  type: string;
  /** The entity that changed. */
  id: string;
  projectId?: string;
}
