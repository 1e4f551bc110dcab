export * from './facts';
export * from './matrix';
export * from './offered';
export * from './permissions';
export * from './principal';
export * from './reason';
export * from './scope';
export * from './words';
