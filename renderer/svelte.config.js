export default {
  vitePlugin: {
    // Libraries choose their own mode.
    dynamicCompileOptions: ({ filename }) => (filename.includes('node_modules') ? {} : { runes: true }),
  },
};
