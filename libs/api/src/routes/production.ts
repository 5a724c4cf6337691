import { alertRoutes } from './production-alerts';
import { planRoutes } from './production-plans';
import { scheduleRoutes } from './production-schedules';
import { statisticsRoutes } from './production-statistics';

export * from './production-alerts';
export * from './production-plans';
export * from './production-schedules';
export * from './production-statistics';

export const productionRoutes = { ...alertRoutes, ...planRoutes, ...scheduleRoutes, ...statisticsRoutes };
