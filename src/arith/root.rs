//! Square roots of integers too long for the library to take in one uninterrupted call.

use super::{Huge, HugeOps};
use crate::{Result, Watch};

/// The library takes a root of this many bits in about 0.1 s.
const PIECE_BITS: u64 = 1 << 23;

/// The square root of a non-negative perfect square.
pub fn exact_huge_root(n: &Huge, watch: Watch) -> Result<Option<Huge>> {
    let (root, rest) = root_and_rest(n, PIECE_BITS, watch)?;
    Ok(rest.is_nought().then_some(root))
}

/// One Newton step from the root of the top half, which leaves the result at most 1 too high.
fn root_and_rest(n: &Huge, piece_bits: u64, watch: Watch) -> Result<(Huge, Huge)> {
    if n.bit_length() <= piece_bits {
        return Ok(n.root_and_rest());
    }
    let low_bits = n.bit_length() / 4 - 1;
    let top = n >> (2 * low_bits);
    let (high, high_rest) = root_and_rest(&top, piece_bits, watch)?;
    let excess = n - ((top - high_rest) << (2 * low_bits));
    watch.check()?;
    let (low, _) = (excess >> (low_bits + 1)).floor_divide(&high);
    watch.check()?;
    let mut root = (high << low_bits) + low;
    let mut rest = n - root.squared();
    if rest.is_below_zero() {
        rest += (&root << 1u32) - Huge::from(1);
        root -= Huge::from(1);
    }
    Ok((root, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splitting_agrees_with_the_library() {
        let seeds = (1..400u32).map(|bits| (Huge::from(0x9e37_79b9_7f4a_7c15u64) << bits) >> 64u32);
        for root in seeds.chain((1..400u32).map(|bits| Huge::from(1) << bits)) {
            for offset in [Huge::from(-1), Huge::from(0), Huge::from(1), root.clone(), &root << 1u32] {
                let n = root.squared() + offset;
                assert_eq!(root_and_rest(&n, 16, Watch::NEVER), Ok(n.root_and_rest()), "{n}");
            }
        }
    }
}
