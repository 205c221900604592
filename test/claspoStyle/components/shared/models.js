// Manifests in this style hold each list twice, once for each environment. These helpers only save the typing.

export const perEnvironment = (children) =>
  ['desktop', 'mobile'].map((environment) => ({ type: 'GROUP', propPath: ['adaptiveStyles', environment], children }));

export const stylesPerEnvironment = (entries) => ({ desktop: entries, mobile: JSON.parse(JSON.stringify(entries)) });

export const control = (name, rest) => ({ type: 'CONTROL', name, ...rest });

export const styleControl = (name, element, params) =>
  control(name, { element, elementProp: 'styleAttributes', params });

export const contextMenuModel = perEnvironment([
  control('COMPONENT_OPERATIONS'),
  control('BRING_BACK_FORWARD', { element: 'host', elementProp: 'styleAttributes', elementSubProp: 'zIndex' }),
  control('FOCUS_PARENT_COMPONENT'),
]);

export const margins = {
  marginTop: '0px',
  marginBottom: '0px',
  marginLeft: '0px',
  marginRight: '0px',
  _marginEnabled: false,
};

export const fillingHost = {
  element: 'host',
  styleAttributes: { width: '100%', minWidth: null, height: 'auto', minHeight: null, ...margins },
};

export const textStyles = (fontSize, fontWeight = '400') => ({
  color: 'rgb(28, 27, 41)',
  textAlign: 'start',
  lineHeight: '120%',
  fontWeight,
  fontSize,
  textShadow: 'none',
  letterSpacing: '0px',
});

export const borders = (color, radius) =>
  Object.fromEntries([
    ...['Top', 'Right', 'Bottom', 'Left'].flatMap((side) => [
      [`border${side}Style`, 'solid'],
      [`border${side}Width`, '1px'],
      [`border${side}Color`, color],
    ]),
    ...['TopLeft', 'TopRight', 'BottomLeft', 'BottomRight'].map((corner) => [`border${corner}Radius`, radius]),
  ]);
