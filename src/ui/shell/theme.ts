import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const compact = { defaultProps: { size: 'xs' } };
const COMPACT = [
  'Button',
  'TextInput',
  'Textarea',
  'NumberInput',
  'Autocomplete',
  'TagsInput',
  'Checkbox',
  'Radio',
  'Switch',
  'SegmentedControl',
  'InputWrapper',
  'CheckboxGroup',
  'RadioGroup',
  'ColorInput',
];
// Closed lists are not rendered: one may hold thousands of samples.
const wideList = {
  keepMounted: false,
  shadow: 'md',
  width: 'max-content',
  position: 'bottom-start',
  styles: { dropdown: { maxWidth: 440, minWidth: 200 } },
};

export const theme = createTheme({
  primaryColor: 'sea',
  primaryShade: { light: 7, dark: 7 },
  colors: {
    sea: [
      '#e8f5fa',
      '#d1e9f3',
      '#a3d2e7',
      '#74bbdb',
      '#52a8d0',
      '#2f93c0',
      '#167ca8',
      '#0b6a8f',
      '#075674',
      '#04425a',
    ],
  },
  fontFamily: '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif',
  defaultRadius: 'sm',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    ...Object.fromEntries(COMPACT.map((name) => [name, compact])),
    Select: {
      defaultProps: {
        size: 'xs',
        allowDeselect: false,
        comboboxProps: wideList,
        withExpandedAttribute: true,
      },
    },
    MultiSelect: { defaultProps: { size: 'xs', comboboxProps: wideList } },
    Text: { defaultProps: { size: 'sm' } },
    Tooltip: { defaultProps: { openDelay: 300, multiline: true, maw: 300 } },
    Menu: { defaultProps: { shadow: 'md', position: 'bottom-end', withInitialFocusPlaceholder: false } },
    MenuItem: { defaultProps: { py: 4 } },
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
  },
});

/** Mantine's own greys and reds fall short of WCAG's contrast for small text. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#59636e',
    '--mantine-color-placeholder': '#68727d',
    '--mantine-color-error': '#b42318',
    '--mantine-color-anchor': '#0b6a8f',
    '--panel': '#f6f8fa',
    '--line': '#d8dee4',
    '--chosen': '#d1e9f3',
    '--note': '#e8f5fa',
    '--warning': '#fff7e0',
    '--problem': '#fdeeec',
  },
  dark: {
    '--mantine-color-dimmed': '#adb3ba',
    '--mantine-color-placeholder': '#a0a6ad',
    '--mantine-color-error': '#ff9b91',
    '--mantine-color-anchor': '#74bbdb',
    '--panel': '#1d1f21',
    '--line': '#3d4144',
    '--chosen': '#12435a',
    '--note': '#16323f',
    '--warning': '#3a3117',
    '--problem': '#43211e',
  },
});
