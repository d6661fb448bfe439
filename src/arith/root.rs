//! The square root that inverts a triangular or polygonal number.

use super::parallel::abandonable;
use super::{Huge, HugeOps};
use crate::limits::check_workspace;
use crate::{Result, Watch};

/// √(scale·value + addend), if it is whole. None of the three may be negative, and only `value` may be very long.
pub fn whole_root(value: &Huge, scale: Huge, addend: Huge, watch: Watch) -> Result<Option<Huge>> {
    check_workspace(value.digits())?;
    let square = value * scale + addend;
    abandonable(value.bit_length(), watch, move || square.exact_root())
}
