//! Decimal text for integers of any size, in full or shortened.

use std::f64::consts::LOG10_2;

use num_bigint::BigInt;

use super::parallel::{abandonable, both};
use super::{Huge, HugeOps};
use crate::limits::check_workspace;
use crate::{Result, Watch};

/// The library converts pieces of this many digits in about 0.1 s.
const PIECE_DIGITS: u64 = 500_000;
/// Integers of up to this many digits are shown whole.
const SHOWN_DIGITS: u64 = 60;
/// Digits shown at each end of a longer integer.
const END_DIGITS: u64 = 10;

/// base^exponent, keeping only the top `precision` bits of each step: (mantissa, bits dropped).
fn truncated_power(base: u32, exponent: u64, precision: u64, watch: Watch) -> Result<(Huge, u64)> {
    let (mut power, mut dropped) = (Huge::from(1), 0);
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        watch.check()?;
        power = power.squared() * Huge::from(if exponent >> bit & 1 == 1 { base } else { 1 });
        let excess = power.bit_length().saturating_sub(precision);
        (power, dropped) = (power >> excess, 2 * dropped + excess);
    }
    Ok((power, dropped))
}

fn power_of_five(exponent: u64, watch: Watch) -> Result<Huge> {
    Ok(truncated_power(5, exponent, u64::MAX, watch)?.0)
}

/// The full decimal string, in the time of O(log n) products.
pub fn to_decimal(n: &Huge, watch: Watch) -> Result<String> {
    let digits = n.digits() as u64 + 1;
    if digits <= PIECE_DIGITS {
        return Ok(n.to_string());
    }
    check_workspace(digits as f64)?;
    // Splitting here, rather than in the library, can be interrupted and can use a second core.
    let levels = digits.div_ceil(PIECE_DIGITS).next_power_of_two().ilog2();
    let piece = digits.div_ceil(1 << levels);
    let mut fives = vec![power_of_five(piece, watch)?];
    for level in 1..levels as usize {
        watch.check()?;
        fives.push(fives[level - 1].squared());
    }
    let padded = padded_digits(&n.clone().absolute(), piece, &fives, true, watch)?;
    Ok([if n.is_below_zero() { "-" } else { "" }, padded.trim_start_matches('0')].concat())
}

/// Exactly piece·2^len digits of `n`, where `fives[i]` is 5^(piece·2^i).
fn padded_digits(n: &Huge, piece: u64, fives: &[Huge], parallel: bool, watch: Watch) -> Result<String> {
    watch.check()?;
    let Some((five, lower)) = fives.split_last() else {
        let text = n.to_string();
        return Ok("0".repeat(piece as usize - text.len()) + &text);
    };
    let low_digits = piece << lower.len();
    let (shifted, five) = (n >> low_digits, five.clone());
    let last_bits = n - (&shifted << low_digits);
    let (high, rest) = abandonable(n.bit_length(), watch, move || shifted.floor_divide(&five))?;
    let low = (rest << low_digits) + last_bits;
    let convert = |half| padded_digits(half, piece, lower, false, watch);
    let (high, low) = both(parallel, || convert(&high), || convert(&low));
    Ok(high? + &low?)
}

/// The integer in full if it is short, otherwise its ends and length: `1234567890...1234567890 (99 digits)`.
pub fn shorten(n: &Huge, watch: Watch) -> Result<String> {
    let magnitude = n.clone().absolute();
    // The count of digits is known to within one, so the head keeps a few spare ones.
    let hidden = ((n.bit_length() as f64 * LOG10_2) as u64).saturating_sub(END_DIGITS + 2);
    let head = leading_digits(&magnitude, hidden, watch)?.to_string();
    let digits = hidden + head.len() as u64;
    if digits <= SHOWN_DIGITS {
        return Ok(n.to_string());
    }
    let tail = magnitude.floor_divide(&Huge::from(10u64.pow(END_DIGITS as u32))).1.to_string();
    let (sign, end) = (if n.is_below_zero() { "-" } else { "" }, END_DIGITS as usize);
    Ok(format!("{sign}{}...{tail:0>end$} ({digits} digits)", &head[..end]))
}

/// ⌊n / 10^hidden⌋, for a short quotient.
fn leading_digits(n: &Huge, hidden: u64, watch: Watch) -> Result<Huge> {
    // Each truncation loses a relative 2^−255 at most, and squaring doubles the loss, so 2^−128 covers it.
    let (low, dropped) = truncated_power(5, hidden, 256, watch)?;
    let high = &low + (&low >> 128u32) + Huge::from(1);
    let top = n >> (hidden + dropped);
    let head = top.floor_divide(&low).0;
    if head == top.floor_divide(&high).0 {
        return Ok(head);
    }
    check_workspace(n.digits())?;
    Ok((n >> hidden).floor_divide(&power_of_five(hidden, watch)?).0)
}

/// [`shorten`], for error messages.
pub fn brief(n: &BigInt) -> String {
    shorten(&Huge::of(n), Watch::NEVER).unwrap_or_default()
}
