import { describeFaults } from './suite';

describeFaults(1);
