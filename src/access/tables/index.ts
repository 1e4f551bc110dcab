export * from './credentials';
export * from './people';
export * from './receivers';
export * from './records';
