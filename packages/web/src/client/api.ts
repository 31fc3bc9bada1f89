import type { AppRouter } from '@manzil/api';
import { type CreateTRPCReact, createTRPCReact } from '@trpc/react-query';

export const api: CreateTRPCReact<AppRouter, unknown> = createTRPCReact<AppRouter>();
