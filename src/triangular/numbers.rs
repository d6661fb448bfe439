//! Triangular numbers and their inverse.

use crate::arith::root::whole_root;
use crate::arith::{Huge, HugeOps};
use crate::limits::check_integer;
use crate::{Result, Watch};

/// T_n = n(n+1)/2, for any integer n.
pub fn triangular(n: &Huge) -> Result<Huge> {
    check_integer(2.0 * n.digits(), "use a smaller index, or t and xi in place of T_t and T_xi")?;
    Ok((n.squared() + n) >> 1u32)
}

/// The n ≥ 0 with T_n = m, for which 8m + 1 = (2n + 1)².
pub fn triangular_root(m: &Huge, watch: Watch) -> Result<Option<Huge>> {
    if m.is_below_zero() {
        return Ok(None);
    }
    Ok(whole_root(m, Huge::from(8), Huge::from(1), watch)?.map(|root| root >> 1u32))
}
