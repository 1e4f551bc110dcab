// The tables that every request reads or writes. All others lie in their features' folders.
export * from './people';
export * from './records';
