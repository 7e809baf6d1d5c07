import { t } from '@tilde-console/core';
import { expectTypeOf, test } from 'vitest';
import { useCvars } from '../index';

test('useCvars gives each value its type', function Component() {
  const values = useCvars({
    speed: 1,
    on: true,
    label: 'x',
    fov: { value: 90, min: 60, onChange: (fov: number) => void fov },
    mode: { value: 'a', options: ['a', 'b'] },
    at: { value: [0, 0], type: t.vec2() },
  });
  expectTypeOf(values).toEqualTypeOf<{
    speed: number;
    on: boolean;
    label: string;
    fov: number;
    mode: 'a' | 'b';
    at: readonly [number, number];
  }>();
});
