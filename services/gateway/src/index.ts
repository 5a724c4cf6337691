export { start, type RunningGateway } from './start-gateway';
