'use client';

import { QueryClient, QueryClientContext } from '@tanstack/react-query';
import { useContext } from 'react';

let ownClient: QueryClient | undefined;

function getOwnClient(): QueryClient {
  ownClient ??= new QueryClient();
  return ownClient;
}

/** The application's client if it has one, or else one that Graticule keeps for itself. */
export function useAnyQueryClient(): QueryClient {
  return useContext(QueryClientContext) ?? getOwnClient();
}

/** Our queries are no cached server state, whatever defaults the application's client has. */
export const LOCAL_QUERY = {
  networkMode: 'always',
  retry: false,
  structuralSharing: false,
  staleTime: Infinity,
  gcTime: 0,
  refetchInterval: false,
  refetchOnMount: false,
  refetchOnReconnect: false,
  refetchOnWindowFocus: false,
} as const;
