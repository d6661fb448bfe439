//! Stopping long work on request.

use crate::{Error, Result};

/// A question that long computations ask every few milliseconds, from any thread: "should I stop?"
#[derive(Clone, Copy)]
pub struct Watch<'a>(pub &'a (dyn Fn() -> bool + Sync));

impl Watch<'_> {
    pub const NEVER: Watch<'static> = Watch(&|| false);

    pub fn check(self) -> Result<()> {
        if (self.0)() { Err(Error::Interrupted) } else { Ok(()) }
    }
}

/// Counts work in steps (see [`limits`](crate::limits)), and asks the watch now and then.
pub struct Effort<'a> {
    watch: Watch<'a>,
    spent: u64,
    next_check: u64,
}

impl<'a> Effort<'a> {
    const STEPS_BETWEEN_CHECKS: u64 = 1 << 18;

    pub fn new(watch: Watch<'a>) -> Self {
        Self { watch, spent: 0, next_check: Self::STEPS_BETWEEN_CHECKS }
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    #[inline]
    pub fn spend(&mut self, steps: u64) -> Result<()> {
        self.spent += steps;
        if self.spent < self.next_check {
            return Ok(());
        }
        self.next_check = self.spent + Self::STEPS_BETWEEN_CHECKS;
        self.watch.check()
    }
}
