//! The shape of every lazy result.

use std::mem::replace;

use crate::arith::Huge;
use crate::{Result, Watch};

/// A sequence of rows of integers, possibly endless.
///
/// Unlike an [`Iterator`] it lends each row, which spares a copy of numbers that it must keep anyway.
pub trait Rows: Send + Sync {
    fn next(&mut self, watch: Watch) -> Result<Option<&[Huge]>>;

    /// Whether the next row is sure to take under a millisecond or so.
    fn next_is_quick(&self) -> bool;
}

/// Pairs that are all known already.
pub struct Listed {
    pairs: Vec<[Huge; 2]>,
    taken: usize,
}

impl Listed {
    pub fn boxed(pairs: Vec<[Huge; 2]>) -> Box<dyn Rows> {
        Box::new(Self { pairs, taken: 0 })
    }
}

impl Rows for Listed {
    fn next(&mut self, _: Watch) -> Result<Option<&[Huge]>> {
        self.taken += 1;
        Ok(self.pairs.get(self.taken - 1).map(|pair| &pair[..]))
    }

    fn next_is_quick(&self) -> bool {
        true
    }
}

/// One pair, and then evenly spaced pairs on a straight line.
pub struct Progression {
    row: [Huge; 2],
    /// The row after `row`, once that has been lent.
    following: [Huge; 2],
    started: bool,
    step: [Huge; 2],
    end: Option<End>,
}

/// A column, and the value at which it ends the sequence.
type End = (usize, Huge);

impl Progression {
    pub fn boxed(first: [Huge; 2], step: [Huge; 2], end: Option<End>) -> Box<dyn Rows> {
        let second = [&first[0] + &step[0], &first[1] + &step[1]];
        Self::after(first, second, step, end)
    }

    /// A progression that starts at `second`, after a pair that need not be on the line.
    pub fn after(first: [Huge; 2], second: [Huge; 2], step: [Huge; 2], end: Option<End>) -> Box<dyn Rows> {
        Box::new(Self { row: first, following: second, started: false, step, end })
    }
}

impl Rows for Progression {
    fn next(&mut self, _: Watch) -> Result<Option<&[Huge]>> {
        if replace(&mut self.started, true) {
            let later = [0, 1].map(|i| &self.following[i] + &self.step[i]);
            self.row = replace(&mut self.following, later);
        }
        let ended = self.end.as_ref().is_some_and(|(column, end)| self.row[*column] >= *end);
        Ok((!ended).then_some(&self.row[..]))
    }

    fn next_is_quick(&self) -> bool {
        true
    }
}
