import { t } from '@tilde-console/core';
import { expectTypeOf, test } from 'vitest';
import { useCvars } from '../index';

test('useCvars gives each value its type', function Component() {
  const values = useCvars(
    {
      speed: 1,
      on: true,
      label: 'x',
      fov: { value: 90, min: 60, onChange: (fov: number) => void fov },
      mode: { value: 'a', options: ['a', 'b'] },
      at: { value: [0, 0], type: t.vec2() },
      size: { value: 512, options: [512, 1024], onCommit: (size: number) => void size },
      tone: { value: 4, options: { Linear: 1, ACES: 4 }, label: 'Tone' },
      when: { value: new Date(), options: { Now: new Date(), Never: null } },
    },
    { group: 'Player', pinned: true },
  );
  expectTypeOf(values).toEqualTypeOf<{
    speed: number;
    on: boolean;
    label: string;
    fov: number;
    mode: 'a' | 'b';
    at: readonly [number, number];
    size: 512 | 1024;
    tone: 1 | 4;
    when: Date | null;
  }>();
});
