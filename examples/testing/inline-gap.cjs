module.exports = ({gap}) => ({
  postcssPlugin: 'inline-gap',
  Declaration(declaration) {
    declaration.value = declaration.value.replaceAll('var(--gap)', gap);
  },
});
