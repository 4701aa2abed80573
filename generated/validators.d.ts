// Generated from openapi/register.yaml by `npm run generate`. Do not edit.
import type { Format, ValidateFunction } from 'ajv';

export function createValidators(runtime: {
    formats: Record<string, Format>;
    largerThan(value: unknown, bytes: number): boolean;
    deeperThan(value: unknown, depth: number): boolean;
}): Record<string, ValidateFunction>;
