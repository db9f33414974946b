//! The minima of what remains of the matrix, and their conflicts.
//!
//! What remains for a node: the rows of its last city and the unvisited ones, the columns
//! of the start and the unvisited ones, without the cell (last city, start). Among siblings
//! each row or column differs by one entry at most. So the parent finds the three smallest
//! of each once, and a child reads its two smallest from those in O(n).

use crate::problem::{City, Cost, Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Rows,
    Columns,
}

/// A remaining row or column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub city: City,
    pub minimum: Cost,
    /// The column of a row's minimum, or the row of a column's. Meaningless if that is ∞.
    pub at: City,
    pub second: Cost,
    pub second_at: City,
}

impl Line {
    pub fn regret(&self) -> Cost {
        if self.second.is_finite() { self.second - self.minimum } else { Cost::INFINITE }
    }
}

/// One side's part in a lower bound, with its working.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sum {
    pub side: Side,
    pub lines: Vec<Line>,
    pub minima: Cost,
    pub conflict: Cost,
}

/// Lines whose minima lie at the same city.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub at: City,
    pub lines: Vec<Line>,
    /// The line with the largest regret, which keeps its minimum.
    pub stays: City,
}

impl Sum {
    pub fn conflicts(&self) -> Vec<Conflict> {
        let mut lines: Vec<Line> =
            self.lines.iter().copied().filter(|line| line.minimum.is_finite()).collect();
        lines.sort_by_key(|line| line.at);
        let groups = lines.chunk_by(|a, b| a.at == b.at).filter(|group| group.len() > 1);
        let conflict = |group: &[Line]| {
            let stays = group.iter().min_by_key(|line| std::cmp::Reverse(line.regret()))?.city;
            Some(Conflict { at: group[0].at, lines: group.to_vec(), stays })
        };
        groups.filter_map(conflict).collect()
    }
}

/// The three smallest entries of a line, each with its place. Of equals, the first offered wins.
#[derive(Clone, Copy)]
pub(super) struct Smallest(pub [(Cost, City); 3]);

impl Smallest {
    pub const NONE: Self = Self([(Cost::INFINITE, City::MAX); 3]);

    #[inline]
    pub fn offer(&mut self, cost: Cost, at: City) {
        let [first, second, third] = self.0;
        if cost < first.0 {
            self.0 = [(cost, at), first, second];
        } else if cost < second.0 {
            self.0 = [first, (cost, at), second];
        } else if cost < third.0 {
            self.0[2] = (cost, at);
        }
    }

    /// The two smallest that are not at `skipped`.
    #[inline]
    pub fn without(&self, skipped: Option<City>) -> [(Cost, City); 2] {
        let [first, second, third] = self.0;
        match skipped {
            Some(city) if city == first.1 => [second, third],
            Some(city) if city == second.1 => [first, third],
            _ => [first, second],
        }
    }
}

pub(super) struct Minima {
    start: City,
    rows: Vec<(City, Smallest)>,
    columns: Vec<(City, Smallest)>,
    /// For each city, the largest regret so far among the lines whose minimum lies at it.
    largest_regret: Vec<Cost>,
}

impl Minima {
    pub fn new(problem: &Problem) -> Self {
        let largest_regret = vec![Cost::ZERO; problem.size()];
        Self { start: problem.start(), rows: Vec::new(), columns: Vec::new(), largest_regret }
    }

    /// For the children of a node, `rows` are its unvisited cities; for the root, all cities.
    pub fn prepare(&mut self, problem: &Problem, rows: &[City]) {
        self.columns.clear();
        self.columns.extend(rows.iter().map(|&city| (city, Smallest::NONE)));
        if let Err(place) = rows.binary_search(&self.start) {
            self.columns.insert(place, (self.start, Smallest::NONE));
        }
        self.rows.clear();
        for &row in rows {
            let (costs, mut smallest) = (problem.row(row), Smallest::NONE);
            for (column, of_column) in &mut self.columns {
                smallest.offer(costs[*column], *column);
                of_column.offer(costs[*column], row);
            }
            self.rows.push((row, smallest));
        }
    }

    /// The lines of the node whose path ends at `last`.
    fn lines(&self, side: Side, last: City) -> impl Iterator<Item = Line> + use<'_> {
        let (start, is_root) = (self.start, last == self.start);
        let lines = if side == Side::Rows { &self.rows } else { &self.columns };
        lines.iter().filter(move |(city, _)| side == Side::Rows || is_root || *city != last).map(
            move |(city, smallest)| {
                let skipped = match side {
                    _ if is_root => None,
                    Side::Rows => Some(if *city == last { start } else { last }),
                    Side::Columns => (*city == start).then_some(last),
                };
                let [(minimum, at), (second, second_at)] = smallest.without(skipped);
                Line { city: *city, minimum, at, second, second_at }
            },
        )
    }

    pub fn minima(&self, side: Side, last: City) -> Cost {
        self.lines(side, last).map(|line| line.minimum).sum()
    }

    /// In each group, the regrets but the largest.
    fn conflict(&mut self, side: Side, last: City) -> Cost {
        let mut largest = std::mem::take(&mut self.largest_regret);
        largest.fill(Cost::ZERO);
        let mut conflict = Cost::ZERO;
        for line in self.lines(side, last).filter(|line| line.minimum.is_finite()) {
            conflict += line.regret().min(largest[line.at]);
            largest[line.at] = line.regret().max(largest[line.at]);
        }
        self.largest_regret = largest;
        conflict
    }

    /// The side with the larger sum, then the larger conflict, then rows; and what it adds.
    pub fn stronger(&mut self, last: City) -> (Side, Cost) {
        let (rows, columns) = (self.minima(Side::Rows, last), self.minima(Side::Columns, last));
        let mut conflict = |side, minima| {
            if minima == rows.max(columns) { self.conflict(side, last) } else { Cost::ZERO }
        };
        let (in_rows, in_columns) = (conflict(Side::Rows, rows), conflict(Side::Columns, columns));
        if (columns, in_columns) > (rows, in_rows) {
            (Side::Columns, columns + in_columns)
        } else {
            (Side::Rows, rows + in_rows)
        }
    }

    pub fn sum(&mut self, side: Side, last: City) -> Sum {
        let lines = self.lines(side, last).collect();
        Sum { side, lines, minima: self.minima(side, last), conflict: self.conflict(side, last) }
    }
}
