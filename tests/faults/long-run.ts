// npm run test:faults
import { describeFaults } from './suite';

describeFaults(10);
