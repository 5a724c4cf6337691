export const TO_PRODUCTION = [{ to: '/production', label: 'Production' }];

export function projectAddress(id: string, parameters: Record<string, string> = {}): string {
  const search = new URLSearchParams(parameters).toString();
  return `/production/projects/${id}${search && `?${search}`}`;
}

export function measurementAddress(id: string): string {
  return `/measurements/${id}`;
}
