# Paths start at the root of the project, where `npm run codegen` runs.
schema: schema/*.graphql
documents: ['console/src/**/*.{ts,tsx}', '!console/src/generated']
generates:
  console/src/generated/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      useTypeImports: true
      enumsAsTypes: true
      strictScalars: true
      scalars:
        DateTime: string
        Sentence: ../../../src/words#Sentence
        ID: string
