import type { ReactElement } from 'react';
import type { Parameters, ParamsOf } from '../../../project/parameters';
import { Field } from './Field';
import type { FormChoice } from './use-form-choice';

interface Props<P extends Parameters> {
  parameters: P;
  choice: FormChoice<P>;
  name: keyof P & string;
  width?: number;
}

/** One parameter in a toolbar, with its label beside it. */
export function InlineField<P extends Parameters>({
  parameters,
  choice: [values, change],
  name,
  width = 64,
}: Props<P>): ReactElement {
  return (
    <div className="inline-field" style={{ '--field-width': `${width}px` } as object}>
      <Field
        parameter={{ ...parameters[name], hint: undefined }}
        value={values[name]}
        onChange={(value) => change({ [name]: value } as Partial<ParamsOf<P>>)}
      />
    </div>
  );
}
