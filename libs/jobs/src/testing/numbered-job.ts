import { z } from 'zod';

export const numberedJob = (name: string) => ({ name, data: z.object({ n: z.number() }), attempts: 3 });
