export { bindingsOf, describeGuards } from './describe';
export { readGuards, type FieldGuard } from './directives';
export { addFastPass } from './fast-pass';
export { applyShield } from './shield';
export { checkGuards, GuardError } from './startup-checks';
