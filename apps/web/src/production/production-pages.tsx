import type { ReactElement } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { OperatorPage } from './operator/operator-page';
import { OverviewPage } from './overview/overview-page';
import { PlanLink } from './plan/plan-link';
import { ProjectPage } from './project/project-page';
import './production.css';

export default function ProductionPages(): ReactElement {
  return (
    <Routes>
      <Route index element={<OverviewPage />} />
      <Route path="projects/:id" element={<ProjectPage />} />
      <Route path="plans/:id" element={<PlanLink />} />
      <Route path="operator" element={<OperatorPage />} />
      <Route path="*" element={<Navigate to="/production" replace />} />
    </Routes>
  );
}
