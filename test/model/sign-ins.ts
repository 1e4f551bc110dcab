import { Certifications } from './certifications';
import { change, NEVER } from './rights';

export const FACTOR_RULES = ['OPTIONAL', 'ADMINS', 'EVERYONE'];

/**
 * Second factors, and the end of credentials. A user also has `hasPassword`, `isByProvider` for how
 * their present sign-in was made, and `codes`: how many recovery codes are left, if they have a factor.
 */
export class SignIns extends Certifications {
  factorRule = 'OPTIONAL';

  hasFactor = (id) => this.users[id]?.codes != null;

  mustSetUp(id) {
    const { isByProvider } = this.users[id];
    const isAdmin =
      this.isGlobalAdmin(id) ||
      this.ownerId === id ||
      this.ownRolesOf(id).some(({ workspace }) => workspace === null) ||
      Object.keys(this.workspaces).some((workspace) => this.roleOf(id, workspace) === 'ADMIN');
    const isRequired = this.factorRule === 'EVERYONE' || (this.factorRule === 'ADMINS' && isAdmin);
    return isRequired && !this.limits && !isByProvider && !this.hasFactor(id);
  }

  addFactor({ actor }) {
    if (this.limits || this.hasFactor(actor) || !this.users[actor].hasPassword) return false;
    if (this.mustSetUp(actor)) this.note('set up as required');
    return change(this.users[actor], { codes: 10 });
  }

  removeSecondFactor({ actor }) {
    return (
      !this.limits && this.users[actor].codes > 0 && change(this.users[actor], { codes: null })
    );
  }

  resetSecondFactor({ actor, user }) {
    if (this.limits || actor === user || !this.may(actor, ['User.disable', user])) return false;
    return this.hasFactor(user) && change(this.users[user], { codes: null });
  }

  login({ user, givesCode }) {
    const account = this.users[user];
    if (!this.isActive(user) || !account.hasPassword) return false;
    if (this.hasFactor(user)) {
      if (!givesCode || account.codes === 0) return !this.note('code asked for');
      this.note('code used');
      account.codes -= 1;
    }
    return change(account, { isByProvider: false });
  }

  requireFactor({ actor, rule }) {
    const editing = ['Tenant.edit'];
    if (!this.may(actor, editing)) return false;
    const raise = FACTOR_RULES.indexOf(rule) - FACTOR_RULES.indexOf(this.factorRule);
    if (raise > 0 && !this.hasFactor(actor)) return false;
    if (raise < 0 && (this.limits || this.endOfRight(actor, editing) < NEVER))
      return !this.note('lowering refused');
    return change(this, { factorRule: rule });
  }

  mayEndCredentials(actor, user) {
    return !this.limits && (actor === user || this.may(actor, ['User.suspend', user]));
  }

  /** The user's limited token. */
  revokeCredential({ actor, user }) {
    return user in this.tokens && this.mayEndCredentials(actor, user) && delete this.tokens[user];
  }

  /** Whoever loses their sign-in by this signs on again at once. */
  revokeCredentials({ actor, user }) {
    if (!this.mayEndCredentials(actor, user)) return false;
    if (actor !== user) this.users[user].isByProvider = true;
    return delete this.tokens[user];
  }
}
