export * from './credentials';
export * from './groups';
export * from './history';
export * from './people';
export * from './receivers';
export * from './records';
export * from './roles';
