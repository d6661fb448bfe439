//! The solutions on a [`Line`], one after another.
//!
//! The first ones are expanded singly. After two periods, each coordinate follows
//! X_n = 2a·X_(n−r) − X_(n−2r), where ε = a + b√D. From index 0 one period is enough, as its mirror image is the
//! period before it.

use std::collections::VecDeque;

use super::line::Line;
use crate::arith::{Huge, HugeOps};
use crate::limits::RESULT_DIGITS;
use crate::{Result, Rows, Watch};

/// From this period up, the recurrence's two long products cost more than an expansion.
const SLOW_PERIOD: f64 = 1e6;

/// The coordinates in which solutions are reported. The recurrence runs in them too, which saves a pass per row.
pub enum Chart {
    /// [scale·x, y]
    Plain { scale: Huge },
    /// [⌊y/2⌋, ⌊x/2^shift⌋], for odd y and odd x/2^(shift−1)
    Halved { shift: u32 },
}

impl Chart {
    pub fn row(&self, [x, y]: [Huge; 2]) -> [Huge; 2] {
        match self {
            Self::Plain { scale } => [x * scale, y],
            Self::Halved { shift } => [y >> 1u32, x >> *shift],
        }
    }

    fn y_column(&self) -> usize {
        usize::from(matches!(self, Self::Plain { .. }))
    }
}

pub struct Stream {
    line: Line,
    chart: Chart,
    /// The stream ends when the column that holds y reaches this.
    below: Option<Huge>,
    index: u64,
    /// The coordinate, 0 for x or 1 for y, whose sign gives the rows before index 0, if those are of use.
    mirror: Option<usize>,
    /// Solutions that were computed ahead of their turn, the next one last.
    ahead: Vec<[Huge; 2]>,
    /// Up to two periods of rows, ending with the latest.
    recent: VecDeque<[Huge; 2]>,
    /// The recurrence's coefficient and constant.
    recurrence: Option<[Huge; 2]>,
}

impl Stream {
    pub fn new(line: Line, chart: Chart, start: u64, below: Option<Huge>) -> Self {
        let mirror = (start == 0 && !line.starts_on_axis).then_some(usize::from(!line.norm_is_negative));
        let (ahead, recent) = (Vec::new(), VecDeque::with_capacity(2 * line.rank().min(16)));
        Self { line, chart, below, index: start, mirror, ahead, recent, recurrence: None }
    }

    fn push_expanded(&mut self, keep: bool, watch: Watch) -> Result<()> {
        if self.ahead.is_empty() {
            self.ahead = self.line.solutions_from(self.index, watch)?;
            self.ahead.reverse();
        }
        let Some(solution) = self.ahead.pop() else { return Ok(()) };
        if !keep {
            self.recent.clear();
        } else if let Some(coordinate) = self.mirror {
            let mut image = solution.clone();
            image[coordinate] = -&solution[coordinate];
            self.recent.push_front(self.chart.row(image));
        }
        self.recent.push_back(self.chart.row(solution));
        Ok(())
    }

    fn push_recurred(&mut self, watch: Watch) -> Result<()> {
        let [coefficient, constant] = match &mut self.recurrence {
            Some(known) => &*known,
            unknown => {
                let [a, _] = self.line.unit(watch)?;
                let constant = if self.chart.y_column() == 0 { &a - Huge::from(1) } else { Huge::from(0) };
                &*unknown.insert([a << 1u32, constant])
            }
        };
        let Some(mut row) = self.recent.pop_front() else { return Ok(()) };
        for (oldest, middle) in row.iter_mut().zip(&self.recent[self.line.rank() - 1]) {
            oldest.subtract_from_product(coefficient, middle);
            *oldest += constant;
        }
        self.recent.push_back(row);
        self.ahead.pop();
        Ok(())
    }
}

impl Rows for Stream {
    fn next(&mut self, watch: Watch) -> Result<Option<&[Huge]>> {
        let Some(distance) = self.line.distance(self.index) else { return Ok(None) };
        let window = 2 * self.line.rank();
        // Expanding each solution afresh also bounds the memory.
        let keep = self.line.period.is_some_and(|period| period < SLOW_PERIOD)
            && 2.0 * window as f64 * self.line.digits(distance) < RESULT_DIGITS;
        if keep && self.recent.len() == window {
            self.line.check_size(distance)?;
            self.push_recurred(watch)?;
        } else {
            self.push_expanded(keep, watch)?;
        }
        self.index += 1;
        let is_wanted = |row: &&[Huge; 2]| self.below.as_ref().is_none_or(|below| row[self.chart.y_column()] < *below);
        Ok(self.recent.back().filter(is_wanted).map(|row| &row[..]))
    }

    fn next_is_quick(&self) -> bool {
        self.line.distance(self.index).is_none_or(|distance| self.line.digits(distance) < 20_000.0)
    }
}
