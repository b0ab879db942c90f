import { Box, Stack } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { withDefaults, type Parameters, type ParamsOf } from '../../../project/parameters';
import { Fold } from '../parts/Fold';
import { Field } from './Field';

interface Props<P extends Parameters> {
  parameters: P;
  params: object;
  onChange: (change: Partial<ParamsOf<P>>) => void;
  /** The step being edited, so that it is not offered itself or what is made from it as a source. */
  id?: string;
  /** A view's own field for a parameter, or null to leave it out. */
  fields?: { [K in keyof P]?: ReactNode };
  /** What a view shows below a parameter's field. */
  after?: { [K in keyof P]?: ReactNode };
}

/** A form drawn from parameters. */
export function StepForm<P extends Parameters>({
  parameters,
  params,
  onChange,
  id,
  fields = {},
  after = {},
}: Props<P>): ReactElement {
  const values = withDefaults(parameters, params);
  const shown = Object.entries(parameters).filter(
    ([key, { when, control }]) =>
      (when?.(values) ?? true) && (key in fields ? fields[key] !== null : control.type !== 'custom'),
  );
  const draw = (rare: boolean): ReactElement[] =>
    shown
      .filter(([, parameter]) => (parameter.rare ?? false) === rare)
      .map(([key, parameter]) => (
        <div key={`${id}/${key}`}>
          {fields[key] ?? (
            <Field
              parameter={parameter}
              value={values[key]}
              id={id}
              onChange={(value) => onChange({ [key]: value } as Partial<ParamsOf<P>>)}
            />
          )}
          {after[key] && <Box mt={8}>{after[key]}</Box>}
        </div>
      ));
  const rare = draw(true);
  return (
    <Stack gap={8}>
      {draw(false)}
      {rare.length > 0 && <Fold title="More options">{rare}</Fold>}
    </Stack>
  );
}
